package app.tiffin.match.duplicates;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;

import app.tiffin.budget.Transaction;
import app.tiffin.category.Merchant;
import app.tiffin.match.ExternalId;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A transaction, or an earlier decision, that one row of the file may match. */
final class Candidate implements Dated {

    private final @Nullable Transaction transaction;
    private final Match.@Nullable EarlierDecision decision;
    private final List<KnownRow> knownRows;
    private @Nullable KnownRow reference;
    private DateRelation relation = DateRelation.assumedSame(DateRelation.DayOf.PURCHASE);
    private final MerchantCache merchants;
    private @Nullable List<Merchant> names;
    private long daysToNextEqual = Long.MAX_VALUE;
    private boolean matched;

    private Candidate(
            @Nullable Transaction transaction,
            Match.@Nullable EarlierDecision decision,
            List<KnownRow> knownRows,
            MerchantCache merchants) {
        this.merchants = merchants;
        this.transaction = transaction;
        this.decision = decision;
        this.knownRows = knownRows;
    }

    /** Transactions come first, so that they are preferred. A decision ends once its row has been sent after all. */
    static List<Candidate> allOf(Holdings holdings, MerchantCache merchants) {
        Map<Long, List<KnownRow>> byTransaction = new HashMap<>();
        for (KnownRow known : holdings.knownRows()) {
            known.transactionIds()
                    .forEach(id -> byTransaction
                            .computeIfAbsent(id, first -> new ArrayList<>(1))
                            .add(known));
        }
        List<Candidate> all = new ArrayList<>();
        for (Transaction each : holdings.transactions()) {
            if (each.isBankLine()) {
                all.add(new Candidate(each, null, byTransaction.getOrDefault(each.id(), List.of()), merchants));
            }
        }
        List<Candidate> decisions = new ArrayList<>();
        holdings.knownRows().stream()
                .filter(known -> known.link() == Link.LEFT_OUT)
                .forEach(known ->
                        decisions.add(new Candidate(null, Match.EarlierDecision.LEFT_OUT, List.of(known), merchants)));
        holdings.deletedIds().stream()
                .sorted()
                .map(id -> new Candidate(
                        null, Match.EarlierDecision.DELETED, requireNonNull(byTransaction.get(id)), merchants))
                .forEach(decisions::add);
        if (!decisions.isEmpty()) {
            Set<String> answered = all.stream().flatMap(Candidate::identities).collect(toCollection(HashSet::new));
            decisions.stream()
                    .filter(each -> answered.add(each.knownRows.get(0).identity()))
                    .forEach(all::add);
        }
        return all;
    }

    /** Null for a decision. */
    @Nullable
    Transaction transaction() {
        return transaction;
    }

    List<KnownRow> knownRows() {
        return knownRows;
    }

    /** The known rows whose dates and amount are surely this candidate's. */
    Stream<KnownRow> datedRows() {
        return knownRows.stream().filter(known -> !known.link().isShared());
    }

    /** Chooses the known row that the file is compared with: the one whose dates are the easiest to compare. */
    void compareBy(Function<String, DateRelation> relationToSource, DateRelation otherwise) {
        reference = datedRows()
                .min(comparing(known -> relationToSource.apply(known.source()).kind()))
                .orElse(null);
        relation = reference == null ? otherwise : relationToSource.apply(reference.source());
    }

    DateRelation relation() {
        return relation;
    }

    @Override
    public LocalDate date() {
        return reference != null ? reference.date() : ownDate();
    }

    @Override
    public @Nullable LocalDate postedDate() {
        return reference == null ? null : reference.postedDate();
    }

    /** The day that the budget shows. */
    LocalDate ownDate() {
        return transaction != null ? transaction.date() : knownRows.get(0).date();
    }

    /** The bank's amount, even if the user has changed it since. A transaction that is only part of a row has its own. */
    BigDecimal amount() {
        boolean whole = reference != null && reference.transactionIds().size() <= 1;
        return whole ? requireNonNull(reference).amount() : ownAmount();
    }

    /** The amount that the budget shows. */
    BigDecimal ownAmount() {
        return transaction != null ? transaction.amount() : knownRows.get(0).amount();
    }

    /** The bank's text, where that is known. */
    @Nullable
    String description() {
        if (reference != null) {
            return reference.description();
        }
        return transaction != null
                ? transaction.originalName()
                : knownRows.get(0).description();
    }

    Optional<String> sentIdentity() {
        return Optional.ofNullable(transaction).flatMap(ExternalId::of).map(ExternalId::identity);
    }

    /** The identities of all the rows that it is known to match. */
    Stream<String> identities() {
        return Stream.concat(sentIdentity().stream(), knownRows.stream().map(KnownRow::identity))
                .distinct();
    }

    /** Whether Tiffin made it, and has no record of that. */
    boolean isOursUnrecorded() {
        return reference == null && transaction != null && ExternalId.mayBeOurs(transaction);
    }

    /** Whether a person, a sync or another program made it, and no bank row has been found for it yet. */
    boolean isForeign() {
        return reference == null && !isOursUnrecorded();
    }

    /** Whether a better row may take it, because it is matched only with rows of another day than its own. */
    boolean mayGiveWay() {
        return reference != null && knownRows.stream().allMatch(known -> known.link() == Link.NEAR);
    }

    /** The user or a rule may have changed the payee, so the bank's own text counts too. */
    List<Merchant> names() {
        if (names == null) {
            String known = knownRows.isEmpty() ? null : knownRows.get(0).description();
            names = transaction == null
                    ? merchants.of(known)
                    : merchants.of(transaction.originalName(), transaction.payee(), known);
        }
        return names;
    }

    long daysToNextEqual() {
        return daysToNextEqual;
    }

    void noteEqualAt(long daysAway) {
        daysToNextEqual = Math.min(daysToNextEqual, daysAway);
    }

    boolean isMatched() {
        return matched;
    }

    Match match(Match.Basis basis, boolean certain, List<KnownRow.KnownRowId> displaced) {
        matched = true;
        return new Match(basis, certain, transaction == null ? List.of() : List.of(transaction), decision, displaced);
    }
}
