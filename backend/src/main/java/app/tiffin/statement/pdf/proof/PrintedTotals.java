package app.tiffin.statement.pdf.proof;

import app.tiffin.statement.pdf.tables.PrintedRow;
import java.math.BigDecimal;
import java.util.List;

/** Proves tables by the totals that the file prints. They confirm the amounts, but not which way they go. */
final class PrintedTotals {

    private PrintedTotals() {}

    /** Whether the file's totals agree with all the tables together, or each table with the totals beside it. */
    static boolean agree(List<SignedTable> tables, List<StatedSum> sums) {
        boolean each = true;
        for (int at = 0; at < tables.size() && each; at++) {
            int from = at == 0 ? 0 : tables.get(at - 1).table().lastLine();
            int to = at + 1 == tables.size()
                    ? Integer.MAX_VALUE
                    : tables.get(at + 1).table().firstLine();
            each = agree(tables.subList(at, at + 1), sums, from, to);
        }
        return each || agree(tables, sums, 0, Integer.MAX_VALUE);
    }

    private static boolean agree(List<SignedTable> tables, List<StatedSum> sums, int fromLine, int toLine) {
        BigDecimal in = BigDecimal.ZERO;
        BigDecimal out = BigDecimal.ZERO;
        for (SignedTable table : tables) {
            for (PrintedRow row : table.reading().rows()) {
                in = in.add(table.amount(row).max(BigDecimal.ZERO));
                out = out.add(table.amount(row).min(BigDecimal.ZERO));
            }
        }
        List<StatedSum> totals = sums.stream()
                .filter(sum -> (sum.isTotal() || sum.isClosing()) && sum.line() >= fromLine && sum.line() <= toLine)
                .toList();
        return isAmong(in.add(out), totals) || (isAmong(in, totals) && isAmong(out, totals));
    }

    /** A total of zero is too common to prove anything. */
    private static boolean isAmong(BigDecimal sum, List<StatedSum> totals) {
        return sum.signum() != 0
                && totals.stream().anyMatch(total -> total.figure().hasSize(sum));
    }
}
