package app.tiffin.match.duplicates;

import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where one account's statement comes from, and what it covers.
 *
 * @param source the format and layout of its file
 * @param number the account's, where the file states it
 */
public record StatementOutline(
        UUID importId,
        String source,
        @Nullable String number,
        Span period,
        @Nullable BigDecimal openingBalance,
        @Nullable BigDecimal closingBalance) {

    /** Stands in for the statement of a transaction that no file is known to show: one that was typed, or synced. */
    static final StatementOutline NONE = new StatementOutline(new UUID(0, 0), "", null, Span.ALL_TIME, null, null);
}
