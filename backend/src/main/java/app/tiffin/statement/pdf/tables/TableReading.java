package app.tiffin.statement.pdf.tables;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/**
 * One way to read a table as rows.
 *
 * @param directed whether headings or marks say of each amount which way it goes
 * @param guessesFirstSign whether the balances give the signs, which leaves those before the first balance open
 */
public record TableReading(
        PrintedTable table, List<PrintedRow> rows, BigDecimal sum, boolean directed, boolean guessesFirstSign) {

    static TableReading of(PrintedTable table, List<PrintedRow> rows, boolean directed, boolean guessesFirstSign) {
        BigDecimal sum = rows.stream().map(PrintedRow::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new TableReading(table, rows, sum, directed, guessesFirstSign);
    }

    /** The dated lines with a figure of their own that are part of no row. */
    public List<TableLine> passedOver() {
        BitSet used = new BitSet();
        for (PrintedRow row : rows) {
            used.set(row.line().index());
            used.set(row.dated() == null ? row.line().index() : row.dated().index());
        }
        return table.lines().stream()
                .filter(line -> line.date() != null && !used.get(line.index()) && line.hasMoneyInColumn())
                .toList();
    }

    /** 1 if most amounts are positive, -1 if most are negative, else the sign of their sum. */
    public int usualSign() {
        int lead = rows.stream().mapToInt(row -> row.amount().signum()).sum();
        return lead != 0 ? Integer.signum(lead) : sum.signum();
    }
}
