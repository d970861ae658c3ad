package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.file.Grid;
import app.tiffin.statement.file.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.WrittenDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Sorts every line into an entry, a skipped line with its reason, or a problem. */
public final class LineSorter {

    private enum Section {
        BOOKED,
        PENDING,
        OTHER_TABLE
    }

    private static final String PENDING = "Pending: the bank has not booked it yet.";
    static final String SUMMARY = "A balance or a total, not a transaction.";
    private static final int LONGEST_CONTINUED_TEXT = 900;

    private final Table table;
    private final Roles roles;
    private final Ledger ledger;
    private final LineTraits traits;
    private final List<Entry> entries = new ArrayList<>();
    private Section section = Section.BOOKED;
    private int continuesAt;
    private int titleAt;
    private boolean followsPendingTitle;

    private LineSorter(Table table, Roles roles, Ledger ledger) {
        this.table = table;
        this.roles = roles;
        this.ledger = ledger;
        traits = new LineTraits(table, roles);
    }

    public static List<Entry> sort(Table table, Grid.Ending ending, Roles roles, Ledger ledger) {
        LineSorter sorter = new LineSorter(table, roles, ledger);
        table.preamble().forEach(sorter::sortAboveTable);
        sorter.section = sorter.followsPendingTitle ? Section.PENDING : Section.BOOKED;
        List<Line> body = table.body();
        body.subList(0, body.size() - 1).forEach(sorter::sort);
        sorter.sortLast(body.get(body.size() - 1), ending);
        return sorter.entries;
    }

    private void sortAboveTable(Line line) {
        if (traits.isStrayRow(line)) {
            ledger.problem(line, "This looks like a transaction, but it stands above the table.");
        } else {
            ledger.skip(line, "Above the table.");
        }
        followsPendingTitle = LineTraits.isPendingTitle(line);
    }

    private void sortLast(Line line, Grid.Ending ending) {
        if (CutOff.isCutOff(table, ending, roles)) {
            ledger.problem(line, "The file is cut off in the middle of this line. Download it again.");
        } else {
            sort(line);
        }
    }

    private void sort(Line line) {
        WrittenDate date = traits.date(line);

        if (section == Section.OTHER_TABLE && line.looksLikeTransaction()) {
            ledger.problem(
                    line,
                    "This line belongs to a second table with other columns. Import that table as a file of its own.");
        } else if (traits.isUnlabelledSummary(line)) {
            ledger.skip(line, SUMMARY);
        } else if (date != null) {
            sortDated(line, date);
        } else if (line.number() == continuesAt
                && traits.isContinuation(line)
                && lastEntry().line().text().length() < LONGEST_CONTINUED_TEXT) {
            continueEntry(line);
        } else {
            sortUndated(line);
        }
    }

    private void sortDated(Line line, WrittenDate date) {
        String description = RowText.leadingText(line, roles);
        Set<Cue> cues = traits.cues(
                line,
                description,
                entries.isEmpty() ? "" : roles.cell(lastEntry().line(), Role.BALANCE));
        if (table.misfits().contains(line.number())) {
            ledger.problem(
                    line,
                    "The line has " + line.width() + " cells for "
                            + table.columns().size()
                            + " columns, so its amount is in doubt. Put quotes around cells that hold the delimiter.");
        } else if (cues.contains(Cue.CANCELLED)) {
            ledger.skip(line, "Cancelled, declined or for information only: no money moved.");
        } else if (cues.contains(Cue.BALANCE)) {
            ledger.skip(line, SUMMARY);
        } else if (section == Section.PENDING || cues.contains(Cue.PENDING)) {
            ledger.skip(line, PENDING);
        } else {
            entries.add(new Entry(line, date, description));
            continuesAt = line.number() + 1;
        }
    }

    private void sortUndated(Line line) {
        boolean afterPendingTitle = followsPendingTitle;
        boolean afterTitle = titleAt == line.number() - 1;
        followsPendingTitle = LineTraits.isPendingTitle(line);
        if (traits.repeatsHeader(line)) {
            section = afterPendingTitle ? Section.PENDING : Section.BOOKED;
            ledger.skip(line, "The header again.");
            if (afterTitle && section == Section.BOOKED) {
                ledger.notice(
                        "The table begins again under a title. If that is another account, split the file: Tiffin takes all its rows for one account's.");
            }
        } else if (line.looksLikeHeader()) {
            section = afterPendingTitle ? Section.PENDING : Section.OTHER_TABLE;
            ledger.skip(line, "The header of another table.");
        } else if (traits.hasNumber(line) && (section == Section.PENDING || traits.awaitsDate(line))) {
            ledger.skip(line, PENDING);
        } else if (traits.isSum(line)) {
            ledger.skip(line, SUMMARY);
        } else if (traits.isDamagedRow(line)) {
            ledger.problem(line, whyUndated(line));
        } else {
            passTitle(line);
            ledger.skip(line, "Not a transaction: it has no date and no amount.");
        }
    }

    private String whyUndated(Line line) {
        String cell = roles.cell(line, Role.DATE);
        return Cells.isBlank(cell) ? "The line has no date." : "The date " + Cells.quoted(cell) + " cannot be read.";
    }

    /** A pending section lasts until the next title. */
    private void passTitle(Line line) {
        titleAt = line.number();
        if (followsPendingTitle) {
            section = Section.PENDING;
        } else if (section == Section.PENDING && line.filled().size() == 1) {
            section = Section.BOOKED;
        }
    }

    private void continueEntry(Line line) {
        Entry entry = lastEntry();
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            String more = RowText.TEXT.contains(roles.of(column)) ? line.cell(column) : "";
            cells.add((entry.line().cell(column) + " " + more).strip());
        }
        Line longer = new Line(entry.line().number(), cells);
        entries.set(entries.size() - 1, new Entry(longer, entry.date(), RowText.leadingText(longer, roles)));
        continuesAt++;
        ledger.skip(line, "More text for line " + longer.number() + ".");
    }

    private Entry lastEntry() {
        return entries.get(entries.size() - 1);
    }
}
