package app.tiffin.lunchmoney;

import org.jspecify.annotations.Nullable;

/**
 * How things stand between Tiffin and Lunch Money.
 *
 * @param sandbox whether the budget is the demo's
 * @param message what is wrong and what to do; null when connected
 */
public record ConnectionState(
        ConnectionStatus state,
        @Nullable String budgetName,
        boolean tokenFromEnvironment,
        boolean sandbox,
        @Nullable String message) {

    public enum ConnectionStatus {
        NO_TOKEN,
        CONNECTED,
        REFUSED,
        UNREACHABLE
    }
}
