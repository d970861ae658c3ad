package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.page.Figure;
import app.tiffin.statement.pdf.page.PrintedAccount;
import app.tiffin.statement.pdf.proof.TableGroup.ProvedBy;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.resolve.BalanceChain;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Proves a table by its running balance: every step must hold, and no row may come after the last balance. */
final class BalanceColumn {

    private BalanceColumn() {}

    /**
     * The table's first reading that holds, if any does.
     *
     * @param isStated whether the file prints this balance elsewhere
     */
    static @Nullable TableGroup prove(CandidateTable table, Predicate<BigDecimal> isStated) {
        for (SignedTable likeliest : table.readings()) {
            SignedTable printed = new SignedTable(likeliest.reading(), false);
            for (SignedTable reading :
                    printed.reading().directed() ? List.of(printed) : List.of(printed, printed.opposite())) {
                TableGroup group = inAnyOrder(reading, table.account());
                if (group != null && (!guessesSign(reading) || isStated.test(openingOf(group)))) {
                    return group;
                }
            }
        }
        return null;
    }

    private static boolean guessesSign(SignedTable reading) {
        List<PrintedRow> rows = reading.reading().rows();
        return reading.reading().guessesFirstSign()
                && rows.get(0).amount().signum() != 0
                && rows.get(rows.size() - 1).amount().signum() != 0;
    }

    private static BigDecimal openingOf(TableGroup group) {
        return Objects.requireNonNull(group.openingBalance());
    }

    private static @Nullable TableGroup inAnyOrder(SignedTable reading, PrintedAccount account) {
        List<PrintedRow> rows = reading.reading().rows();
        for (boolean printsDebt : List.of(false, true)) {
            BalanceChain chain = new BalanceChain();
            rows.forEach(row -> chain.add(
                    reading.amount(row),
                    row.balance() == null ? null : row.balance().held(printsDebt)));
            for (BalanceChain.Way way : chain.provingWays()) {
                Figure closing =
                        rows.get(way.newestFirst() ? 0 : rows.size() - 1).balance();
                if (closing != null && !way.inverted() && chain.holdingInSize() > 0) {
                    BigDecimal opening = closing.held(printsDebt).subtract(reading.sum());
                    boolean marked = rows.stream()
                            .anyMatch(row ->
                                    row.balance() != null && row.balance().marked());
                    Figure before = new Figure(printsDebt && !marked ? opening.negate() : opening, marked, null);
                    return new TableGroup(
                            List.of(reading), ProvedBy.RUNNING_BALANCE, before, closing, printsDebt, account);
                }
            }
        }
        return null;
    }
}
