package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Numeral;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A sum of money as it is printed.
 *
 * @param marked whether CR, DR or the like says whose money it is, so that its sign is not in doubt
 */
public record Figure(
        BigDecimal value, boolean marked, @Nullable String currency) {

    public static final Figure ZERO = new Figure(BigDecimal.ZERO, false, null);

    /** The token must be a number. */
    public static Figure of(PageToken token, DecimalMark mark) {
        Numeral numeral = Objects.requireNonNull(token.numeral());
        boolean marked = numeral.marker() == Numeral.Marker.CREDIT || numeral.marker() == Numeral.Marker.DEBIT;
        return new Figure(numeral.valueOr(mark), marked, numeral.currency());
    }

    /** As a balance, with money owed negative. A card's statement prints a debt as positive. */
    public BigDecimal held(boolean printsDebt) {
        return printsDebt && !marked ? value.negate() : value;
    }

    public Figure owed() {
        return new Figure(value.abs().negate(), true, currency);
    }

    public boolean hasSize(BigDecimal other) {
        return value.abs().compareTo(other.abs()) == 0;
    }
}
