package app.tiffin.statement.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.proof.SignedTable;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.RowTexts;
import app.tiffin.statement.pdf.tables.RowWording;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.HeaderTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes entries of a table's rows. */
final class PdfEntries {

    /** Leaves room for the tables that stand side by side on one line. */
    static final int NUMBERS_PER_LINE = 10;

    private PdfEntries() {}

    /** Less the rows that only give a balance. */
    static List<PrintedEntry> of(SignedTable table, DecimalMark mark) {
        boolean loan = LoanPayment.isListedIn(table.reading().table());
        List<PrintedRow> rows = table.reading().rows();
        List<RowWording> texts = RowTexts.of(table.reading());
        List<PrintedEntry> entries = new ArrayList<>();
        int number = 0;
        for (int at = 0; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            number = Math.max(number + 1, number(row.line().printed()));
            if (row.amount().signum() != 0) {
                RowWording text = texts.get(at);
                Cell date = date(row, HeaderTerm.TRANSACTION_DATE);
                Cell posted = date(row, HeaderTerm.POSTED_DATE);
                Optional<LoanPayment> payment =
                        loan ? LoanPayment.around(table.amount(row), row.line(), mark) : Optional.empty();
                entries.add(new PrintedEntry(
                        number,
                        date,
                        posted.text().equals(date.text()) ? Cell.EMPTY : posted,
                        PrintedAmount.stated(payment.map(LoanPayment::amount).orElse(table.amount(row))),
                        text.currency(),
                        new Wording(text.identifying())
                                .name(text.party())
                                .notes(text.rest())
                                .parts(payment.map(LoanPayment::parts).orElse(List.of())),
                        null));
            }
        }
        return entries;
    }

    static int number(PrintedLine line) {
        return (line.index() + 1) * NUMBERS_PER_LINE;
    }

    /** The date under this heading, or else the leading one. A card's charges may have none. */
    private static Cell date(PrintedRow row, HeaderTerm term) {
        TableLine line = row.dated();
        return line == null
                ? Cell.EMPTY
                : requireNonNullElse(line.dateUnder(term), requireNonNull(line.date()))
                        .cell();
    }
}
