package app.tiffin.imports.transfer;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.CategoryGuess;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.PairedRow;
import app.tiffin.imports.model.PairedRow.PairKind;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PairedRowRepository;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.imports.store.Rows;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the transfer category to the legs that an import does not send itself. */
@Singleton
public class OtherLegs {

    /** A transaction that is to get a category, if it has none or only the one that we guessed when we sent it. */
    private record Wanted(
            RowId row, long transactionId, @Nullable Long seen, boolean seenIsKnown, long categoryId, boolean byHand) {}

    private final ImportRepository imports;
    private final RowRepository repository;
    private final Rows rows;
    private final PairedRowRepository paired;
    private final PairedRows pairedRows;

    OtherLegs(
            ImportRepository imports,
            RowRepository repository,
            Rows rows,
            PairedRowRepository paired,
            PairedRows pairedRows) {
        this.imports = imports;
        this.repository = repository;
        this.rows = rows;
        this.paired = paired;
        this.pairedRows = pairedRows;
    }

    /**
     * Whether another import is still sending one of the other legs without its transfer category. That leg can be
     * changed only once it has arrived.
     */
    public boolean anyOnItsWay(Import anImport) {
        return paired.ofImport(anImport.id()).stream()
                .flatMap(pair -> rowCommittedEarlier(pair).stream())
                .filter(other -> other.status() == RowStatus.NEW)
                .anyMatch(other -> imports.require(other.id().importId()).status() == ImportStatus.SENDING);
    }

    /** Called inside the change in which an import starts sending. Returns what is to change in the budget. */
    public List<Amendment> settle(Import anImport) {
        Set<Long> transferCategories =
                Set.copyOf(paired.transferCategories(anImport.planned().budgetId()));
        List<Wanted> wanted = new ArrayList<>();
        List<Amendment> freed = new ArrayList<>();
        for (PairedRow pair : paired.ofImport(anImport.id())) {
            ImportRow row = repository.findById(pair.id()).orElse(null);
            CategoryGuess category =
                    pair.kind() == PairKind.FUNDED ? pair.categoryGiven() : row == null ? null : row.category();
            if (row != null && pair.broken()) {
                freed(pair, transferCategories).ifPresent(freed::add);
            }
            if (row != null && category != null && !pair.broken() && transferCategories.contains(category.id())) {
                settle(pair, row, category).forEach(wanted::add);
            }
        }
        return Stream.concat(amendments(wanted).stream(), freed.stream()).toList();
    }

    /** The other leg of a broken pair loses the category for transfers, if it was sent with that on our own guess. */
    private Optional<Amendment> freed(PairedRow pair, Set<Long> transferCategories) {
        Optional<ImportRow> other = pair.otherLeg()
                .row()
                .flatMap(repository::findById)
                .or(() -> Optional.ofNullable(pair.otherTransactionId())
                        .flatMap(id -> repository.sentAs(List.of(id)).stream().findFirst()));
        return other.filter(sent -> sent.delivery().sentAs() != null
                        && sent.category() != null
                        && transferCategories.contains(sent.category().id()))
                .flatMap(sent -> {
                    Optional<PairedRow> its = paired.findById(sent.id());
                    Long before = its.map(PairedRow::categoryBefore)
                            .map(CategoryGuess::id)
                            .filter(id -> !transferCategories.contains(id))
                            .orElse(null);
                    boolean ours = isOurGuess(sent.category())
                            || its.filter(each -> each.kind() == PairKind.BY_HAND)
                                    .isPresent();
                    return ours
                            ? Optional.of(Amendment.ofCategory(
                                    pair.id(),
                                    Objects.requireNonNull(sent.delivery().sentAs()),
                                    Objects.requireNonNull(sent.category()).id(),
                                    before))
                            : Optional.empty();
                });
    }

    private Stream<Wanted> settle(PairedRow pair, ImportRow row, CategoryGuess category) {
        if (row.status() == RowStatus.DUPLICATE && pair.kind() != PairKind.FUNDED) {
            // Another file has brought the same row since the preview, perhaps without knowing that it is a transfer.
            return requireNonNull(row.pair()).transactionIds().stream()
                    .limit(1)
                    .map(same -> new Wanted(row.id(), same, null, false, category.id(), false));
        }
        if (row.status() != RowStatus.NEW || pair.kind() == PairKind.FUNDING) {
            return Stream.empty();
        }
        Long otherTransactionId = pair.otherTransactionId();
        if (otherTransactionId == null) {
            return rowCommittedEarlier(pair).stream().flatMap(other -> settleRow(row.id(), other, category));
        }
        if (paired.isPairedElsewhere(otherTransactionId, row.id().importId())) {
            pairedRows.unpair(pair);
            return Stream.empty();
        }
        boolean byHand = pair.kind() == PairKind.BY_HAND;
        return pair.otherLeg().leftAlone() && !byHand
                ? Stream.empty()
                : Stream.of(new Wanted(
                        row.id(), otherTransactionId, pair.otherLeg().categoryId(), true, category.id(), byHand));
    }

    private Stream<Wanted> settleRow(RowId own, ImportRow other, CategoryGuess category) {
        Long sentAs = other.delivery().transactionId();
        if (other.status() == RowStatus.NEW && isOurGuess(other.category())) {
            rows.change(
                    List.of(other),
                    before -> before.withCategory(
                            new CategoryGuess(category.id(), category.name(), category.confidence(), "A transfer")));
        }
        return other.status() == RowStatus.SENT && sentAs != null
                ? Stream.of(new Wanted(own, sentAs, null, false, category.id(), false))
                : Stream.empty();
    }

    /** The other leg, where it is a row of an import that was committed before this pair was found. */
    private Optional<ImportRow> rowCommittedEarlier(PairedRow pair) {
        return pair.otherLeg()
                .row()
                .filter(other -> !pair.broken() && !paired.existsById(other))
                .flatMap(repository::findById);
    }

    private List<Amendment> amendments(List<Wanted> wanted) {
        List<Long> ours = wanted.stream()
                .filter(each -> !each.seenIsKnown() || each.seen() != null)
                .map(Wanted::transactionId)
                .toList();
        Map<Long, ImportRow> sent = ours.isEmpty()
                ? Map.of()
                : repository.sentAs(ours).stream()
                        .collect(toMap(
                                row -> Objects.requireNonNull(row.delivery().transactionId()),
                                row -> row,
                                (one, again) -> one));
        return wanted.stream()
                .flatMap(each -> amendment(each, sent.get(each.transactionId())).stream())
                .toList();
    }

    private static Optional<Amendment> amendment(Wanted wanted, @Nullable ImportRow sent) {
        CategoryGuess guess = sent == null ? null : sent.category();
        Long asSent = guess == null ? null : guess.id();
        Long seen = wanted.seenIsKnown() ? wanted.seen() : asSent;
        boolean uncategorised = wanted.seenIsKnown() && seen == null;
        boolean stillOurGuess = sent != null && isOurGuess(guess) && Objects.equals(seen, asSent);
        return (uncategorised || stillOurGuess || wanted.byHand()) && !Objects.equals(seen, wanted.categoryId())
                ? Optional.of(Amendment.ofCategory(wanted.row(), wanted.transactionId(), seen, wanted.categoryId()))
                : Optional.empty();
    }

    private static boolean isOurGuess(@Nullable CategoryGuess category) {
        return category == null || !category.comesFromUser();
    }
}
