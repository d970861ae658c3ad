package app.tiffin.statement.resolve;

import app.tiffin.statement.RowPart;
import app.tiffin.statement.RowPart.PartKind;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.Money;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A share of an entry's amount, as its file prints it.
 *
 * @param factor 1 or -1. It makes a fee or a tax negative where that is charged.
 */
public record PrintedPart(PartKind kind, Cell figure, int factor, Wording wording) {

    /** The part of a loan's payment that a header names, if any. "Interest rate" and "Principal balance" name none. */
    public static @Nullable PartKind ofLoan(String header) {
        boolean principal = Keyword.PRINCIPAL.isIn(header);
        if (principal == Keyword.COMPONENT.isIn(header)
                || Keyword.NO_PART.isIn(header)
                || Heading.of(header).has(HeaderTerm.BALANCE)) {
            return null;
        }
        return principal ? PartKind.PRINCIPAL : Keyword.ESCROW.isIn(header) ? PartKind.ESCROW : PartKind.INTEREST;
    }

    /**
     * Null if it is no amount.
     *
     * @param whole the entry's settled amount
     * @param turned whether that has the other sign than the file prints
     */
    @Nullable
    RowPart read(DecimalMark mark, BigDecimal whole, boolean turned) {
        Numeral numeral = figure.numeral();
        BigDecimal value = numeral == null ? null : numeral.value(mark);
        if (value == null || value.signum() == 0 || Money.fault(value) != null) {
            return null;
        }
        int side = kind.isOfALoan() ? whole.signum() * factor : kind == PartKind.LABELLED && turned ? -factor : factor;
        return wording.part(kind, Money.withCents(side < 0 ? value.negate() : value));
    }
}
