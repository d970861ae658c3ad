package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Sorts every line into an entry, a skipped line with its reason, or a problem. */
final class LineSorter {

    private enum Block {
        BOOKED,
        PENDING,
        OTHER_TABLE
    }

    private static final String PENDING = "Pending: the bank has not booked it yet.";
    static final String SUMMARY = "A balance or a total, not a transaction.";
    private static final int LONGEST_CONTINUED_TEXT = 900;

    private final Table table;
    private final Roles roles;
    private final LeftOutLines leftOut;
    private final LineTraits traits;
    private final List<DatedLine> entries = new ArrayList<>();
    private Block block = Block.BOOKED;
    private int continuesAt;
    private int titleAt;
    private boolean followsPendingTitle;

    private LineSorter(Table table, Roles roles, LeftOutLines leftOut) {
        this.table = table;
        this.roles = roles;
        this.leftOut = leftOut;
        traits = new LineTraits(table, roles);
    }

    static List<DatedLine> sort(Table table, Grid.Ending ending, Roles roles, LeftOutLines leftOut) {
        LineSorter sorter = new LineSorter(table, roles, leftOut);
        table.preamble().forEach(sorter::sortAboveTable);
        sorter.block = sorter.followsPendingTitle ? Block.PENDING : Block.BOOKED;
        List<Line> body = table.body();
        body.subList(0, body.size() - 1).forEach(sorter::sort);
        sorter.sortLast(body.get(body.size() - 1), ending);
        return sorter.entries;
    }

    private void sortAboveTable(Line line) {
        if (traits.isStrayRow(line)) {
            leftOut.problem(line, "This looks like a transaction, but it stands above the table.");
        } else {
            leftOut.skip(line, "Above the table.");
        }
        followsPendingTitle = LineTraits.isPendingTitle(line);
    }

    private void sortLast(Line line, Grid.Ending ending) {
        if (CutOff.isCutOff(table, ending, roles)) {
            leftOut.problem(line, "The file is cut off in the middle of this line. Download it again.");
        } else {
            sort(line);
        }
    }

    private void sort(Line line) {
        Cell date = traits.dateCell(line);

        if (block == Block.OTHER_TABLE && line.looksLikeTransaction()) {
            leftOut.problem(
                    line,
                    "This line belongs to a second table with other columns. Import that table as a file of its own.");
        } else if (traits.isUnlabelledSummary(line)) {
            leftOut.skip(line, SUMMARY);
        } else if (date.date() != null) {
            sortDated(line, date);
        } else if (line.number() == continuesAt
                && traits.isContinuation(line)
                && lastEntry().line().text().length() < LONGEST_CONTINUED_TEXT) {
            continueEntry(line);
        } else {
            sortUndated(line);
        }
    }

    private void sortDated(Line line, Cell date) {
        String description = LineText.leadingText(line, roles);
        Set<Cue> cues = traits.cues(
                line,
                description,
                entries.isEmpty() ? "" : roles.text(lastEntry().line(), Role.BALANCE));
        if (table.misfits().contains(line.number())) {
            leftOut.problem(
                    line,
                    "The line has " + line.width() + " cells for "
                            + table.columns().size()
                            + " columns, so its amount is in doubt. Put quotes around cells that hold the delimiter.");
        } else if (cues.contains(Cue.CANCELLED)) {
            leftOut.skip(line, "Cancelled, declined or for information only: no money moved.");
        } else if (cues.contains(Cue.BALANCE)) {
            leftOut.skip(line, SUMMARY);
        } else if (block == Block.PENDING || cues.contains(Cue.PENDING)) {
            leftOut.skip(line, PENDING);
        } else {
            entries.add(new DatedLine(line, date, description));
            continuesAt = line.number() + 1;
        }
    }

    private void sortUndated(Line line) {
        boolean afterPendingTitle = followsPendingTitle;
        boolean afterTitle = titleAt == line.number() - 1;
        followsPendingTitle = LineTraits.isPendingTitle(line);
        if (traits.repeatsHeader(line)) {
            block = afterPendingTitle ? Block.PENDING : Block.BOOKED;
            leftOut.skip(line, "The header again.");
            if (afterTitle && block == Block.BOOKED) {
                leftOut.notice(
                        "The table begins again under a title. If that is another account, split the file: Tiffin takes all its rows for one account's.");
            }
        } else if (line.looksLikeHeader()) {
            block = afterPendingTitle ? Block.PENDING : Block.OTHER_TABLE;
            leftOut.skip(line, "The header of another table.");
        } else if (traits.hasNumber(line) && (block == Block.PENDING || traits.awaitsDate(line))) {
            leftOut.skip(line, PENDING);
        } else if (traits.isSum(line)) {
            leftOut.skip(line, SUMMARY);
        } else if (traits.isDamagedRow(line)) {
            leftOut.problem(line, whyUndated(line));
        } else {
            passTitle(line);
            leftOut.skip(line, "Not a transaction: it has no date and no amount.");
        }
    }

    private String whyUndated(Line line) {
        String cell = roles.text(line, Role.DATE);
        return Cells.isBlank(cell) ? "The line has no date." : "The date " + Cells.quoted(cell) + " cannot be read.";
    }

    /** A pending section lasts until the next title. */
    private void passTitle(Line line) {
        titleAt = line.number();
        if (followsPendingTitle) {
            block = Block.PENDING;
        } else if (block == Block.PENDING && line.filled().size() == 1) {
            block = Block.BOOKED;
        }
    }

    private void continueEntry(Line line) {
        DatedLine entry = lastEntry();
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            String more = LineText.TEXT.contains(roles.of(column)) ? line.text(column) : "";
            cells.add(
                    more.isEmpty()
                            ? entry.line().cell(column)
                            : Cell.of(entry.line().text(column) + " " + more));
        }
        Line longer = new Line(entry.line().number(), cells);
        entries.set(entries.size() - 1, new DatedLine(longer, entry.dateCell(), LineText.leadingText(longer, roles)));
        continuesAt++;
        leftOut.skip(line, "More text for line " + longer.number() + ".");
    }

    private DatedLine lastEntry() {
        return entries.get(entries.size() - 1);
    }
}
