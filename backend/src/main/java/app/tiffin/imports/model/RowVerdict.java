package app.tiffin.imports.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.model.Delivery.DeliveryState;
import app.tiffin.imports.model.Obstacle.ObstacleKind;
import app.tiffin.imports.model.UserDecision.DecisionKind;
import app.tiffin.match.duplicates.Match;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A row's status, and the reason for it. Nothing else decides either.
 *
 * @param dueToMatch whether the row's match is the reason
 */
public record RowVerdict(RowStatus status, @Nullable String message, boolean dueToMatch) {

    /** The first that applies: its delivery, the user's word, a certain match, an obstacle, a doubt. */
    static RowVerdict of(
            BudgetEntry entry,
            @Nullable Obstacle obstacle,
            @Nullable RowPair pair,
            @Nullable UserDecision decision,
            Delivery delivery) {
        return delivered(delivery)
                .or(() -> decided(decision, pair, delivery))
                .or(() -> obstructed(
                        obstacle,
                        decision,
                        ObstacleKind.ACCOUNT_SKIPPED,
                        ObstacleKind.BEFORE_START,
                        ObstacleKind.CHANGE))
                .or(() -> matched(pair, decision)
                        .filter(any -> requireNonNull(pair).certain()))
                .or(() -> obstructed(obstacle, decision, ObstacleKind.RULE, ObstacleKind.CURRENCY))
                .or(() -> incomplete(entry, obstacle))
                .or(() -> refused(delivery))
                .or(() -> matched(pair, decision))
                .orElseGet(() -> new RowVerdict(RowStatus.NEW, delivery.message(), false));
    }

    private static Optional<RowVerdict> delivered(Delivery delivery) {
        if (delivery.sentAs() != null) {
            boolean whole = delivery.split() == Delivery.SplitState.DUE && delivery.message() == null;
            return because(RowStatus.SENT, whole ? "It has not been split into its parts." : delivery.message());
        }
        return delivery.state() == DeliveryState.UNDONE
                ? because(RowStatus.UNDONE, delivery.message())
                : Optional.empty();
    }

    private static Optional<RowVerdict> refused(Delivery delivery) {
        return delivery.state() == DeliveryState.REFUSED
                ? because(RowStatus.FAILED, delivery.message())
                : Optional.empty();
    }

    /** An answer about a match counts for as long as that is the row's match. */
    private static Optional<RowVerdict> decided(
            @Nullable UserDecision decision, @Nullable RowPair pair, Delivery delivery) {
        if (decision == null) {
            return Optional.empty();
        }
        Optional<RowPair> answered = Optional.ofNullable(pair).filter(RowPair::answered);
        return switch (decision.kind()) {
            case INCLUDED -> Optional.empty();
            case LEFT_OUT -> because(RowStatus.EXCLUDED, "You left it out.");
            case SAME ->
                answered.map(same -> same.isInBudget()
                        ? new RowVerdict(RowStatus.DUPLICATE, "You said that the account has it already.", true)
                        : sure(same));
            case REPLACE -> answered.map(same -> refused(delivery).orElseGet(() -> replacing(delivery)));
        };
    }

    private static RowVerdict replacing(Delivery delivery) {
        String message = delivery.state() == DeliveryState.REPLACED
                ? "The transaction that the account had was given this amount."
                : "The transaction that the account has will get this amount.";
        return new RowVerdict(RowStatus.DUPLICATE, requireNonNullElse(delivery.message(), message), true);
    }

    /** Including a row overrules each of these, but a row with no account has nowhere to go. */
    private static Optional<RowVerdict> obstructed(
            @Nullable Obstacle obstacle, @Nullable UserDecision decision, ObstacleKind... kinds) {
        if (obstacle == null || !List.of(kinds).contains(obstacle.kind())) {
            return Optional.empty();
        }
        return isIncluded(decision) && obstacle.kind() != ObstacleKind.ACCOUNT_SKIPPED
                ? Optional.empty()
                : because(
                        obstacle.kind() == ObstacleKind.CURRENCY ? RowStatus.INVALID : RowStatus.EXCLUDED,
                        obstacle.message());
    }

    /** A readable row whose account is still open is planned again, with one, before it can be sent. */
    private static Optional<RowVerdict> incomplete(BudgetEntry entry, @Nullable Obstacle obstacle) {
        boolean unreadable = obstacle != null && obstacle.kind() == ObstacleKind.UNREADABLE;
        return entry.date() == null || entry.amount() == null || (unreadable && entry.account() == null)
                ? because(RowStatus.INVALID, obstacle == null ? "This line could not be read." : obstacle.message())
                : Optional.empty();
    }

    /** An included row is held back only by a certain match in the budget that the user has not seen. */
    private static Optional<RowVerdict> matched(@Nullable RowPair pair, @Nullable UserDecision decision) {
        if (pair == null || (isIncluded(decision) && (pair.answered() || !pair.isInBudget()))) {
            return Optional.empty();
        }
        return Optional.of(
                pair.certain()
                        ? sure(pair)
                        : new RowVerdict(RowStatus.POSSIBLE_DUPLICATE, doubt(pair) + " Is it the same?", true));
    }

    private static RowVerdict sure(RowPair pair) {
        String message = switch (pair.whereabouts()) {
            case IN_ACCOUNT ->
                pair.basis() == Match.Basis.IDENTITY ? "Imported before." : "The account has it already.";
            case COMING -> "Another of these files has it too. It is sent once.";
            case LEFT_OUT -> "You left it out of an earlier import.";
            case DELETED -> "You deleted it in Lunch Money after an earlier import, or moved it to another account.";
        };
        return new RowVerdict(pair.isInBudget() ? RowStatus.DUPLICATE : RowStatus.EXCLUDED, message, true);
    }

    private static String doubt(RowPair pair) {
        return switch (pair.whereabouts()) {
            case IN_ACCOUNT -> "The account has " + likeness(pair.basis());
            case COMING -> "Another of these files has " + likeness(pair.basis());
            case LEFT_OUT -> "You left a row like it out of an earlier import.";
            case DELETED ->
                "You deleted a row like it in Lunch Money after an earlier import, or moved it to another account.";
        };
    }

    private static String likeness(Match.Basis basis) {
        return switch (basis) {
            case IDENTITY, SAME_DAY -> "one like it on this day.";
            case NEAR_DAY -> "this payee and amount on a day near by.";
            case PARTS -> "this purchase, split into parts on one side and whole on the other.";
            case TIP -> "this payee with an amount that differs by as much as a tip.";
            case CHANGED_AMOUNT -> "a row in its place, which this file does not show.";
            case AMOUNT -> "this amount at about this date.";
            case SERIES -> "a run of these, dated another way, with one left over.";
        };
    }

    private static boolean isIncluded(@Nullable UserDecision decision) {
        return decision != null && decision.kind() == DecisionKind.INCLUDED;
    }

    private static Optional<RowVerdict> because(RowStatus status, @Nullable String message) {
        return Optional.of(new RowVerdict(status, message, false));
    }
}
