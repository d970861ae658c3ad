package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PrintedAccount;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tables that hold the rows of one account between two balances.
 *
 * @param printsDebt whether a positive balance is money owed
 * @param account as printed above the tables
 */
public record TableGroup(
        List<SignedTable> tables,
        ProvedBy provedBy,
        @Nullable Figure opening,
        @Nullable Figure closing,
        boolean printsDebt,
        PrintedAccount account) {

    public enum ProvedBy {
        BALANCES,
        RUNNING_BALANCE,
        TOTALS,
        NOTHING
    }

    /** The group with every amount and balance negated. Its sums add up just as well. */
    public TableGroup mirrored() {
        return new TableGroup(
                tables.stream().map(SignedTable::opposite).toList(), provedBy, opening, closing, !printsDebt, account);
    }

    /** Whether CR, DR or the like on a balance rules the mirrored group out. */
    public boolean hasMarkedBalance() {
        return isMarked(opening) || isMarked(closing);
    }

    public @Nullable BigDecimal openingBalance() {
        return opening == null ? null : opening.held(printsDebt);
    }

    public @Nullable BigDecimal closingBalance() {
        return closing == null ? null : closing.held(printsDebt);
    }

    /** Whether it begins with the balance with which the other ends. */
    public boolean continues(TableGroup before) {
        return opening != null
                && before.closing != null
                && opening.hasSize(before.closing.value())
                && (opening.value().signum() != 0 || !account.differsFrom(before.account));
    }

    public int firstLine() {
        return tables.get(0).table().firstLine();
    }

    public int lastLine() {
        return tables.get(tables.size() - 1).table().lastLine();
    }

    BigDecimal sum() {
        return tables.stream().map(SignedTable::sum).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static boolean isMarked(@Nullable Figure balance) {
        return balance != null && balance.marked() && balance.value().signum() != 0;
    }
}
