package app.tiffin.imports.model;

import io.micronaut.data.annotation.Embeddable;
import java.time.LocalDate;

/** What stands in the way of sending a row, whatever the account holds. */
@Embeddable
public record Obstacle(ObstacleKind kind, String message) {

    public static final Obstacle RULE = new Obstacle(ObstacleKind.RULE, "One of your rules leaves it out.");
    public static final Obstacle ACCOUNT_SKIPPED =
            new Obstacle(ObstacleKind.ACCOUNT_SKIPPED, "You skipped its account.");

    /** The names are stored. */
    public enum ObstacleKind {
        ACCOUNT_SKIPPED,
        BEFORE_START,
        RULE,
        /** It ends once the user has given the row what it lacks. */
        UNREADABLE,
        /** Lunch Money does not list the row's. */
        CURRENCY,
        /** It is no row of a bank's, but the record of a transaction that a fix deletes or files anew. */
        CHANGE
    }

    public static Obstacle before(LocalDate start) {
        return new Obstacle(ObstacleKind.BEFORE_START, "It is before " + start + ", the first day that you chose.");
    }

    public static Obstacle change(String message) {
        return new Obstacle(ObstacleKind.CHANGE, message);
    }
}
