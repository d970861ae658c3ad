package app.tiffin.imports.model;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.UserDecision.DecisionKind;
import app.tiffin.match.ExternalId;
import app.tiffin.match.duplicates.BankRow;
import app.tiffin.match.duplicates.Match;
import app.tiffin.match.duplicates.Matches;
import app.tiffin.match.duplicates.StatementOutline;
import app.tiffin.match.duplicates.Tie;
import io.micronaut.data.annotation.EmbeddedId;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.MappedProperty;
import io.micronaut.data.annotation.Relation;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line of a file: what the bank said, what is to be sent, and the facts that decide whether it is.
 *
 * @param status follows from the rest, whatever is passed. It is stored so that rows can be found and counted by it.
 */
@MappedEntity
public record ImportRow(
        @EmbeddedId RowId id,
        @Relation(Relation.Kind.EMBEDDED) RowSource source,
        @Relation(Relation.Kind.EMBEDDED) BudgetEntry entry,
        @Relation(Relation.Kind.EMBEDDED) @Nullable CategoryGuess category,

        @TypeDef(type = DataType.JSON) @MappedProperty("extras")
        RowDetails details,

        @Relation(Relation.Kind.EMBEDDED) @Nullable Obstacle obstacle,
        @Relation(Relation.Kind.EMBEDDED) @Nullable RowPair pair,
        @Relation(Relation.Kind.EMBEDDED) @Nullable UserDecision decision,

        @Relation(Relation.Kind.EMBEDDED) @MappedProperty("fate")
        Delivery delivery,

        @MappedProperty("fate_status") RowStatus status) {

    public ImportRow {
        delivery = delivery.havingParts(!partsOf(entry, category, details).isEmpty());
        status = RowVerdict.of(entry, obstacle, pair, decision, delivery).status();
    }

    public static ImportRow planned(
            RowId id,
            RowSource source,
            BudgetEntry entry,
            @Nullable CategoryGuess category,
            RowDetails details,
            @Nullable Obstacle obstacle) {
        return new ImportRow(id, source, entry, category, details, obstacle, null, null, Delivery.NONE, RowStatus.NEW);
    }

    public int line() {
        return id.line();
    }

    public RowVerdict verdict() {
        return RowVerdict.of(entry, obstacle, pair, decision, delivery);
    }

    /** What it is to be split into: two or more that add up to it, or none. */
    public List<SplitPart> parts() {
        return partsOf(entry, category, details);
    }

    /** What its parts leave over, which has its own category. */
    public @Nullable BigDecimal rest() {
        return restOf(entry, details);
    }

    public boolean waitsToBeSplit() {
        return (status == RowStatus.NEW || status == RowStatus.SENT)
                && (delivery.split() == Delivery.SplitState.DUE || delivery.split() == Delivery.SplitState.SPLITTING);
    }

    public ExternalId externalId() {
        return new ExternalId(source.identity(), delivery.generation());
    }

    public ImportRow with(BudgetEntry next) {
        return new ImportRow(id, source, next, category, details, obstacle, pair, decision, delivery, status);
    }

    public ImportRow with(RowDetails next) {
        return new ImportRow(id, source, entry, category, next, obstacle, pair, decision, delivery, status);
    }

    public ImportRow with(Delivery next) {
        return new ImportRow(id, source, entry, category, details, obstacle, pair, decision, next, status);
    }

    public ImportRow with(UserDecision next) {
        return new ImportRow(id, source, entry, category, details, obstacle, pair, next, delivery, status);
    }

    public ImportRow withCategory(@Nullable CategoryGuess next) {
        return new ImportRow(id, source, entry, next, details, obstacle, pair, decision, delivery, status);
    }

    public ImportRow withObstacle(@Nullable Obstacle next) {
        return new ImportRow(id, source, entry, category, details, next, pair, decision, delivery, status);
    }

    public ImportRow withPair(@Nullable RowPair next) {
        return new ImportRow(id, source, entry, category, details, obstacle, next, decision, delivery, status);
    }

    public ImportRow withIdentity(String identity) {
        return new ImportRow(
                id,
                source.withIdentity(identity),
                entry,
                category,
                details,
                obstacle,
                pair,
                decision,
                delivery,
                status);
    }

    public ImportRow matchedAs(Matches matches) {
        String free = matches.freeIdentityByLine().get(line());
        return (free == null ? this : withIdentity(free))
                .withPair(RowPair.of(matches.byLine().get(line())));
    }

    public ImportRow delivered(DeliveryState state, @Nullable String why) {
        return with(delivery.in(state, why));
    }

    /** Whether it is sent, or may yet be, so that its category and its text matter. */
    public boolean mayBeSent() {
        return status != RowStatus.DUPLICATE && status != RowStatus.EXCLUDED && !replaces();
    }

    public boolean leftOutByRule() {
        return status == RowStatus.EXCLUDED
                && Obstacle.RULE.equals(obstacle)
                && decision == null
                && !verdict().dueToMatch();
    }

    /** Whether it stays out only because its transaction is gone from the account. */
    public boolean wasDeletedByUser() {
        return status == RowStatus.EXCLUDED
                && pair != null
                && pair.whereabouts() == Match.Whereabouts.DELETED
                && decision == null
                && verdict().dueToMatch();
    }

    /** Whether the user changed its amount, or said that it is the same as a transaction of another. */
    public boolean hasAmountOfUsersChoice() {
        BigDecimal banks = source.amount();
        BigDecimal chosen = decision != null
                        && decision.kind() == DecisionKind.SAME
                        && pair != null
                        && pair.answered()
                        && pair.basis().mayChangeAmount()
                ? pair.amount()
                : entry.amount();
        return banks != null && chosen != null && banks.compareTo(chosen) != 0;
    }

    /** Whether its match has another amount than the bank's, and could be given that. */
    public boolean canReplace() {
        return pair != null
                && pair.isInBudget()
                && pair.basis().mayChangeAmount()
                && (verdict().dueToMatch() || replaces())
                && entry.amount() != null
                && entry.amount().compareTo(pair.amount()) != 0;
    }

    /** Whether it is to give its match its amount, or has. */
    public boolean replaces() {
        return decision != null && decision.kind() == DecisionKind.REPLACE && pair != null && pair.answered();
    }

    public boolean waitsToReplace() {
        return replaces() && delivery.state() == DeliveryState.UNSENT;
    }

    /** What is settled about it, for matching it again and for matching others. */
    public Tie tie() {
        boolean included = decision != null && decision.kind() == DecisionKind.INCLUDED;
        boolean answered = pair != null && pair.answered();
        if (pair != null && (answered ? !included : pair.certain() && (!included || pair.isInBudget()))) {
            return new Tie(Tie.TieKind.MATCHED, pair.key(), pair.basis(), answered);
        }
        if (delivery.transactionId() != null) {
            return Tie.NONE;
        }
        if (included || (decision != null && decision.kind() == DecisionKind.LEFT_OUT)) {
            return requireNonNull(decision).tie();
        }
        return status == RowStatus.NEW ? Tie.toBeSent(null) : Tie.NONE;
    }

    /** What the bank said; for a line that could not be read, what the user made of it. Empty if they have not yet. */
    public Optional<BankRow> asBankRow(StatementOutline statement) {
        LocalDate date = firstOf(source.date(), entry.date(), pair == null ? null : pair.date());
        BigDecimal amount = firstOf(source.amount(), entry.amount(), pair == null ? null : pair.amount());
        return date == null || amount == null
                ? Optional.empty()
                : Optional.of(new BankRow(
                        statement,
                        line(),
                        source.identity(),
                        date,
                        source.postedDate(),
                        amount,
                        source.date() != null ? source.currency() : entry.currency(),
                        source.description(),
                        source.merchant(),
                        source.bankId(),
                        delivery.sentAs(),
                        tie()));
    }

    private static @Nullable BigDecimal restOf(BudgetEntry entry, RowDetails details) {
        return entry.amount() == null || details.parts().isEmpty()
                ? entry.amount()
                : entry.amount().subtract(SplitPart.sum(details.parts()));
    }

    private static List<SplitPart> partsOf(BudgetEntry entry, @Nullable CategoryGuess category, RowDetails details) {
        BigDecimal rest = restOf(entry, details);
        if (rest == null || details.parts().isEmpty()) {
            return List.of();
        }
        List<SplitPart> all = new ArrayList<>(details.parts());
        if (rest.signum() != 0) {
            all.add(0, new SplitPart(rest, category, entry.notes()));
        }
        return all.size() > 1 ? all : List.of();
    }

    private static <T> @Nullable T firstOf(@Nullable T first, @Nullable T second, @Nullable T third) {
        return first != null ? first : second != null ? second : third;
    }
}
