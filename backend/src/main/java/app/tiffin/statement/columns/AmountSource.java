package app.tiffin.statement.columns;

import app.tiffin.statement.resolve.BalanceChain;
import app.tiffin.statement.table.Column;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    /** How this other column follows the amounts. The second column and the fee count as money out, whatever their signs. */
    BalanceChain chain(Column balance, @Nullable Column fee) {
        List<BigDecimal> amounts = first.numbersOrZero();
        for (Column out : Stream.of(second, fee).filter(Objects::nonNull).toList()) {
            List<BigDecimal> outs = out.numbersOrZero();
            IntStream.range(0, outs.size())
                    .forEach(row -> amounts.set(
                            row, amounts.get(row).subtract(outs.get(row).abs())));
        }
        List<@Nullable BigDecimal> balances = balance.numbers();
        BalanceChain chain = new BalanceChain();
        IntStream.range(0, amounts.size()).forEach(row -> chain.add(amounts.get(row), balances.get(row)));
        return chain;
    }
}
