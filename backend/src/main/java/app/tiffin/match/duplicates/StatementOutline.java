package app.tiffin.match.duplicates;

import app.tiffin.match.Span;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Where one account's statement comes from, and what it covers.
 *
 * @param source the format and layout of its file
 */
public record StatementOutline(
        String source,
        Span period,
        @Nullable BigDecimal openingBalance,
        @Nullable BigDecimal closingBalance) {

    /** Whether it opens with the balance that the other closes with. */
    boolean continues(StatementOutline earlier) {
        return openingBalance != null
                && earlier.closingBalance != null
                && openingBalance.compareTo(earlier.closingBalance) == 0;
    }
}
