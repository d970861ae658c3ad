package app.tiffin.statement;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A share of a row's amount that its file sets apart. What the parts leave over is the row's own.
 *
 * @param amount negative for money out
 * @param label and {@code labelGroup}: the file's own category for it
 */
public record RowPart(
        PartKind kind,
        BigDecimal amount,
        @Nullable String label,
        @Nullable String labelGroup,
        @Nullable String notes) {

    /** What a part is for. */
    public enum PartKind {
        /** Whatever its label says. */
        LABELLED,
        FEE,
        TAX,
        PRINCIPAL,
        INTEREST,
        ESCROW;

        public boolean isOfALoan() {
            return this == PRINCIPAL || this == INTEREST || this == ESCROW;
        }
    }

    public static BigDecimal sum(List<RowPart> parts) {
        return parts.stream().map(RowPart::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
