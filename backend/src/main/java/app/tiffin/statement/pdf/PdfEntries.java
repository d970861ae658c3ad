package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.proof.SignedTable;
import app.tiffin.statement.pdf.tables.PrintedRow;
import app.tiffin.statement.pdf.tables.RowTexts;
import app.tiffin.statement.pdf.tables.RowWording;
import app.tiffin.statement.pdf.tables.TableLine;
import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.HeaderTerm;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes entries of a table's rows. */
final class PdfEntries {

    /** Leaves room for the tables that stand side by side on one line. */
    private static final int NUMBERS_PER_LINE = 10;

    /** Posting may come after the newest transaction. */
    private static final int DAYS_TO_POST = 30;

    private PdfEntries() {}

    static List<BankEntry> of(SignedTable table, DateOrder order, GroupCalendar calendar) {
        List<PrintedRow> rows = table.reading().rows();
        List<RowWording> texts = RowTexts.of(table.reading());
        List<BankEntry> entries = new ArrayList<>();
        int number = 0;
        for (int at = 0; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            number = Math.max(number + 1, number(row.line()));
            if (row.amount().signum() != 0) {
                RowWording wording = texts.get(at);
                LocalDate posted = day(row, HeaderTerm.POSTED_DATE, order, calendar);
                LocalDate date = day(row, HeaderTerm.TRANSACTION_DATE, order, calendar);
                entries.add(new BankEntry(number, date, table.amount(row), wording.identifying())
                        .postedDate(posted.isAfter(date) ? posted : null)
                        .name(wording.party().equals(wording.identifying()) ? null : wording.party())
                        .notes(wording.rest())
                        .currency(wording.currency()));
            }
        }
        return entries;
    }

    static int number(TableLine line) {
        return (line.printed().index() + 1) * NUMBERS_PER_LINE;
    }

    /** The date under this heading, or else the leading one. A card's undated charges fall on its period's last day. */
    private static LocalDate day(PrintedRow row, HeaderTerm term, DateOrder order, GroupCalendar calendar) {
        TableLine line = row.dated();
        if (line == null) {
            StatedPeriod period = calendar.period();
            return period == null ? calendar.latest() : period.to();
        }
        PageToken date = Objects.requireNonNullElse(line.dateUnder(term), Objects.requireNonNull(line.date()));
        LocalDate latest =
                date.equals(line.date()) ? calendar.latest() : calendar.latest().plusDays(DAYS_TO_POST);
        return RowDates.day(date, order, latest, line.printed().page());
    }
}
