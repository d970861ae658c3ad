package app.tiffin.statement.columns;

import app.tiffin.statement.section.BalanceChain;
import app.tiffin.statement.table.Column;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where unnamed amounts might stand: in one column, or in two that never both hold one. */
record AmountSource(Column first, @Nullable Column second) {

    /** Whether most rows fill exactly one of the two columns, and none fills both. */
    static boolean complement(Column one, Column other) {
        List<BigDecimal> ones = one.numbersOrZero();
        List<BigDecimal> others = other.numbersOrZero();
        int filled = 0;
        for (int row = 0; row < ones.size(); row++) {
            int sides = ones.get(row).abs().signum() + others.get(row).abs().signum();
            if (sides == 2) {
                return false;
            }
            filled += sides;
        }
        return filled * 10 >= ones.size() * 8
                && Objects.equals(one.heading().currency(), other.heading().currency());
    }

    boolean uses(Column column) {
        return column.equals(first) || column.equals(second);
    }

    /** The column that has amounts, or the first of two that have. */
    Column filled() {
        return second == null || first.hasAmounts() ? first : second;
    }

    boolean takesTurns() {
        return second != null && first.hasAmounts() && second.hasAmounts();
    }

    /**
     * Two columns of which each row fills one are surely amounts. A column with minus signs is likelier than one
     * without.
     */
    int likelihood() {
        if (takesTurns()) {
            return 2;
        }
        return first.hasNegatives() ? 1 : 0;
    }

    /** How often this other column moves by as much as the amounts. */
    int stepsHeldBy(Column balance) {
        List<BigDecimal> firsts = first.numbersOrZero();
        List<BigDecimal> seconds =
                second == null ? Collections.nCopies(firsts.size(), BigDecimal.ZERO) : second.numbersOrZero();
        List<@Nullable BigDecimal> balances = balance.numbers();
        BalanceChain chain = new BalanceChain();
        for (int row = 0; row < firsts.size(); row++) {
            chain.add("", firsts.get(row).subtract(seconds.get(row)), balances.get(row));
        }
        return chain.holdingInSize();
    }
}
