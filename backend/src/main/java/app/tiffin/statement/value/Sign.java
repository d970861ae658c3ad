package app.tiffin.statement.value;

import java.math.BigDecimal;

/** Which way an amount goes when only its sign tells. */
public enum Sign {
    OUT_IS_NEGATIVE("out-is-negative", "money out is negative"),
    OUT_IS_POSITIVE("out-is-positive", "money out is positive");

    private final String id;
    private final String label;

    Sign(String id, String label) {
        this.id = id;
        this.label = label;
    }

    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    /** An amount written this way, with money out negative. */
    public BigDecimal apply(BigDecimal written) {
        return this == OUT_IS_NEGATIVE ? written : written.negate();
    }
}
