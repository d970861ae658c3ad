package app.tiffin.text;

import java.math.BigDecimal;

/** Amounts as they are shown and served. */
public final class Amounts {

    private Amounts() {}

    /** A plain decimal with two places, or more where it has them. */
    public static String text(BigDecimal amount) {
        BigDecimal shortest = amount.stripTrailingZeros();
        return shortest.setScale(Math.max(2, shortest.scale())).toPlainString();
    }
}
