package app.tiffin.statement.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns a spreadsheet's binary numbers back into the decimal ones that were meant. */
final class StoredNumbers {

    private static final MathContext SPREADSHEET_PRECISION = new MathContext(15);
    private static final int MOST_DECIMALS_OF_MONEY = 4;
    private static final int DECIMALS_ABOVE_NOISE = 8;
    private static final int CENTS = 2;

    private StoredNumbers() {}

    /** 0.3 for 0.30000000000000004, and 0.30 if the cell shows cents. */
    static BigDecimal meant(double value, int shownDecimals) {
        BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
        if (number.scale() > MOST_DECIMALS_OF_MONEY) {
            number = withoutNoise(value, shownDecimals).stripTrailingZeros();
        }
        return number.setScale(Math.max(number.scale(), Math.min(shownDecimals, CENTS)), RoundingMode.UNNECESSARY);
    }

    private static BigDecimal withoutNoise(double value, int shownDecimals) {
        boolean wasSinglePrecision = shownDecimals < CENTS && (float) value == value;
        int decimals = shownDecimals < CENTS ? DECIMALS_ABOVE_NOISE : Math.min(shownDecimals, DECIMALS_ABOVE_NOISE);
        return new BigDecimal(wasSinglePrecision ? Float.toString((float) value) : Double.toString(value))
                .round(SPREADSHEET_PRECISION)
                .setScale(decimals, RoundingMode.HALF_UP);
    }
}
