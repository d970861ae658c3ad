package app.tiffin.statement.value;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** What can be an amount of money, and its one spelling. */
public final class Money {

    private static final int MOST_DECIMALS = 4;
    private static final int MOST_WHOLE_DIGITS = 14;
    private static final BigDecimal SPREADSHEET_NOISE = new BigDecimal("1E-9");

    private Money() {}

    /** Why the number is no amount, as the end of a sentence, or null if it is one. */
    public static @Nullable String fault(BigDecimal number) {
        if (number.precision() - number.scale() > MOST_WHOLE_DIGITS) {
            return "is too large to be money.";
        }
        boolean fits = number.scale() <= MOST_DECIMALS
                || withCents(number).subtract(number).abs().compareTo(SPREADSHEET_NOISE) <= 0;
        return fits ? null : "has more than four decimals.";
    }

    /** One spelling for an amount, whether the file wrote 12.5, 12.50 or 12.5000. */
    public static BigDecimal withCents(BigDecimal amount) {
        if (amount.scale() == 2) {
            return amount;
        }
        BigDecimal shortest =
                amount.setScale(MOST_DECIMALS, RoundingMode.HALF_EVEN).stripTrailingZeros();
        return shortest.setScale(Math.max(2, shortest.scale()), RoundingMode.UNNECESSARY);
    }
}
