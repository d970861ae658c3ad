package app.tiffin.imports.transfer;

import static java.util.stream.Collectors.toSet;

import app.tiffin.budget.Category;
import app.tiffin.budget.Transaction;
import app.tiffin.category.TransferCategory;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.PairedRow;
import app.tiffin.imports.model.PairedRow.PairKind;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.PairedRowRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.transfer.PairReason;
import app.tiffin.match.transfer.TransferPair;
import app.tiffin.statement.Row;
import jakarta.inject.Singleton;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Pairs an import's rows with each other, with those of imports beside it, and with the budget's transactions. */
@Singleton
public class PlanTransfers {

    private static final Set<ImportStatus> ON_ITS_WAY = EnumSet.of(ImportStatus.QUEUED, ImportStatus.SENDING);

    /** More than lie between a transfer's legs, or between a purchase and its statement's period. */
    private static final int DAYS_APART = 20;

    private final ImportRepository imports;
    private final Rows rows;
    private final PairedRowRepository paired;
    private final PairedRows pairedRows;

    PlanTransfers(ImportRepository imports, Rows rows, PairedRowRepository paired, PairedRows pairedRows) {
        this.imports = imports;
        this.rows = rows;
        this.paired = paired;
        this.pairedRows = pairedRows;
    }

    /** Called before the budget is listed, so that a row which is sent meanwhile is seen in one place or the other. */
    public TransferSearch search(Import anImport, List<Row> fileRows, Span days, LunchMoney lunchMoney) {
        TransferSearch search = new TransferSearch(fileRows, lunchMoney.accounts());
        paired.ofImport(anImport.id()).stream().filter(PairedRow::isUsersWord).forEach(pair -> {
            search.leaveOutLine(pair.id().line());
            Optional.ofNullable(pair.otherTransactionId())
                    .filter(any -> !pair.broken())
                    .ifPresent(search::leaveOutTransaction);
        });
        for (Import other : beside(anImport, lunchMoney.budget().id())) {
            if (!mayHoldALeg(other, days)) {
                continue;
            }
            Set<Integer> taken = new HashSet<>();
            for (PairedRow pair : paired.ofImport(other.id())) {
                if (pair.isUsersWord() || !isWith(pair, anImport)) {
                    taken.add(pair.id().line());
                    Optional.ofNullable(pair.otherTransactionId()).ifPresent(search::leaveOutTransaction);
                }
            }
            rows.forEachPage(
                    other.id(),
                    page -> page.stream()
                            .filter(row -> !taken.contains(row.line()))
                            .forEach(search::addWaiting));
        }
        return search;
    }

    /** Finds the pairs now, and returns the change that stores them once the import's rows and preview are stored. */
    public Runnable prepare(Import anImport, TransferSearch search, LunchMoney lunchMoney) {
        List<TransferPair<PossibleLeg>> pairs = search.pairs();
        if (!pairs.isEmpty() && anImport.choices().createCategories()) {
            NewTransferCategory.findOrCreate(lunchMoney);
        }
        long budgetId = lunchMoney.budget().id();
        List<Category> categories =
                lunchMoney.categories().stream().filter(TransferCategory::suits).toList();
        return () -> {
            rememberCategories(budgetId, categories);
            forgetEarlierPairs(anImport);
            for (TransferPair<PossibleLeg> pair : pairs) {
                Category category = categoryOf(pair, categories);
                boolean funded = pair.reason() == PairReason.FUNDS_PURCHASE;
                store(pair.out(), pair.in(), funded ? PairKind.FUNDING : PairKind.FOUND, pair.reason(), category);
                store(pair.in(), pair.out(), funded ? PairKind.FUNDED : PairKind.FOUND, pair.reason(), category);
            }
        };
    }

    /** The other imports whose rows may pair with this one's: the previews in its bundle, and those being sent. */
    List<Import> beside(Import anImport, long budgetId) {
        String bundle = anImport.bundle();
        return Stream.concat(
                        Stream.ofNullable(bundle).flatMap(name -> imports.previewsOf(name).stream()),
                        imports.inQueue().stream()
                                .filter(other -> ON_ITS_WAY.contains(other.status()))
                                .flatMap(other -> imports.findById(other.id()).stream()))
                .filter(other ->
                        !other.id().equals(anImport.id()) && other.planned().budgetId() == budgetId)
                .toList();
    }

    private static boolean mayHoldALeg(Import other, Span days) {
        return other.planned().routes().stream()
                .anyMatch(route -> route.from() == null
                        || route.to() == null
                        || new Span(route.from(), route.to())
                                .widenedBy(DAYS_APART)
                                .overlaps(days));
    }

    private void rememberCategories(long budgetId, List<Category> categories) {
        Set<Long> ids = categories.stream().map(Category::id).collect(toSet());
        if (!ids.equals(Set.copyOf(paired.transferCategories(budgetId)))) {
            paired.deleteTransferCategories(budgetId);
            ids.forEach(id -> paired.saveTransferCategory(budgetId, id));
        }
    }

    private void forgetEarlierPairs(Import anImport) {
        paired.deleteFound(anImport.id());
        paired.ofImport(anImport.id()).forEach(pairedRows::keepUsersWord);
        paired.ofPreviewsWith(anImport.id().toString()).forEach(pairedRows::unpair);
    }

    /** A preview changes nothing that is committed. Such a leg gets its category when this import is sent. */
    private void store(
            PossibleLeg leg, PossibleLeg other, PairKind kind, PairReason reason, @Nullable Category category) {
        RowId row = leg.row();
        Transaction held = other.transaction();
        if (row != null && (leg.isNew() || isInPreview(row.importId()))) {
            pairedRows.pair(row, kind, other.asOtherLeg(reason.sentence()), held == null ? null : held.id(), category);
        }
    }

    private boolean isInPreview(UUID importId) {
        return imports.findById(importId)
                .filter(other -> other.status().isPreview())
                .isPresent();
    }

    /** Where the budget has several, both legs get the one that a leg has already. */
    private static @Nullable Category categoryOf(TransferPair<PossibleLeg> pair, List<Category> categories) {
        return Stream.of(pair.out(), pair.in())
                .flatMap(leg ->
                        categories.stream().filter(category -> Objects.equals(category.id(), leg.usersCategoryId())))
                .findFirst()
                .or(() -> TransferCategory.among(categories))
                .orElse(null);
    }

    private static boolean isWith(PairedRow pair, Import anImport) {
        return anImport.id().equals(pair.otherLeg().importId());
    }
}
