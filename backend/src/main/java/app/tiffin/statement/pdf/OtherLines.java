package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Printout;
import app.tiffin.statement.pdf.proof.Proof;
import app.tiffin.statement.pdf.proof.SignedTable;
import app.tiffin.statement.pdf.tables.SumLabels;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.pdf.tables.TableReading;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.Unbooked;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists each line that has a date and an amount and is no row, with the reason. */
final class OtherLines {

    private OtherLines() {}

    static void skip(Printout printout, Proof proof, List<PrintedEntry> entries, StatementBuilder statement) {
        Map<Integer, String> reasons = new HashMap<>();
        for (PrintedLine line : printout.lines()) {
            TableLine alone = TableLine.of(line, null);
            if (alone.date() != null && !alone.figures().isEmpty()) {
                reasons.put(
                        line.index(),
                        SumLabels.of(alone).isEmpty()
                                ? "It stands outside the tables of transactions."
                                : Unbooked.BALANCE.reason());
            }
        }
        for (SignedTable table : proof.leftOut()) {
            table.reading()
                    .rows()
                    .forEach(row ->
                            reasons.put(row.line().index(), "It is in a table that holds no transactions of its own."));
        }
        for (TableReading reading : proof.readings()) {
            reading.table()
                    .lines()
                    .forEach(line -> reasons.replace(line.index(), "It is more of a row's text, or has no amount."));
            reading.passedOver().forEach(line -> reasons.put(line.index(), "It has nothing in the column of amounts."));
        }
        entries.forEach(entry -> reasons.remove(entry.line() / PdfEntries.NUMBERS_PER_LINE - 1));
        reasons.forEach((index, reason) -> statement.skip(
                PdfEntries.number(printout.lines().get(index)),
                reason,
                printout.lines().get(index).text()));
    }
}
