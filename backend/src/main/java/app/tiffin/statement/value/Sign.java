package app.tiffin.statement.value;

import java.math.BigDecimal;

/** Which way an amount goes when only its sign tells. */
public enum Sign implements Spelled {
    OUT_IS_NEGATIVE("money out is negative"),
    OUT_IS_POSITIVE("money out is positive");

    private final String label;

    Sign(String label) {

        this.label = label;
    }

    public String label() {
        return label;
    }

    /** An amount written this way, with money out negative. */
    public BigDecimal apply(BigDecimal written) {
        return this == OUT_IS_NEGATIVE ? written : written.negate();
    }
}
