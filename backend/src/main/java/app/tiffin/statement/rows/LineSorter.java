package app.tiffin.statement.rows;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sorts every line into a transaction, a skipped line with its reason, or a problem. */
final class LineSorter {

    private enum Block {
        BOOKED,
        PENDING,
        OTHER_TABLE
    }

    private static final int LONGEST_CONTINUED_TEXT = 900;

    private final Table table;
    private final Roles roles;
    private final StatementBuilder statement;
    private final LineTraits traits;
    private final List<DatedLine> datedLines = new ArrayList<>();
    private final List<Line> titles = new ArrayList<>();
    private final List<Line> summaries = new ArrayList<>();
    private final Set<Integer> headers = new HashSet<>();
    private Block block = Block.BOOKED;
    private int continuesAt;

    private boolean followsPendingTitle;

    private LineSorter(Table table, Roles roles, StatementBuilder statement) {
        this.table = table;
        this.roles = roles;
        this.statement = statement;
        traits = new LineTraits(table, roles);
        if (table.header() != null) {
            headers.add(table.header().number());
        }
    }

    static SortedLines sort(Table table, Grid.Ending ending, Roles roles, StatementBuilder statement) {
        LineSorter sorter = new LineSorter(table, roles, statement);
        table.preamble().forEach(sorter::sortAboveTable);
        sorter.block = sorter.followsPendingTitle ? Block.PENDING : Block.BOOKED;
        List<Line> body = table.body();
        body.subList(0, body.size() - 1).forEach(sorter::sort);
        sorter.sortLast(body.get(body.size() - 1), ending);
        if (sorter.datedLines.size() > FileLimits.ROWS) {
            throw FileLimits.tooManyRows();
        }
        return new SortedLines(sorter.datedLines, sorter.titles, sorter.summaries, sorter.headers);
    }

    private void sortAboveTable(Line line) {
        if (traits.isStrayRow(line)) {
            problem(line, "This looks like a transaction, but it stands above the table.");
        } else {
            skip(line, "Above the table.");
            titles.add(line);
        }
        followsPendingTitle = LineTraits.isPendingTitle(line);
    }

    private void sortLast(Line line, Grid.Ending ending) {
        if (CutOff.isCutOff(table, ending, roles)) {
            problem(line, "The file is cut off in the middle of this line. Download it again.");
        } else {
            sort(line);
        }
    }

    private void sort(Line line) {
        Cell date = traits.dateCell(line);

        if (block == Block.OTHER_TABLE && line.looksLikeTransaction()) {
            problem(
                    line,
                    "This line belongs to a second table with other columns. Import that table as a file of its own.");
        } else if (traits.isUnlabelledSummary(line)) {
            skipSummary(line);
        } else if (date.date() != null) {
            sortDated(line, date);
        } else if (line.number() == continuesAt
                && traits.isContinuation(line)
                && lastDated().line().text().length() < LONGEST_CONTINUED_TEXT) {
            continueLast(line);
        } else {
            sortUndated(line);
        }
    }

    private void sortDated(Line line, Cell date) {
        String description = LineText.leadingText(line, roles);
        Unbooked unbooked = traits.unbooked(
                line,
                description,
                datedLines.isEmpty() ? "" : roles.text(lastDated().line(), Role.BALANCE));
        if (table.misfits().contains(line.number())) {
            problem(
                    line,
                    "The line has " + line.width() + " cells for "
                            + table.columns().size()
                            + " columns, so its amount is in doubt. Put quotes around cells that hold the delimiter.");
            return;
        }
        if (unbooked == Unbooked.BALANCE) {
            summaries.add(line);
        } else if (block == Block.PENDING) {
            unbooked = Unbooked.UNPOSTED;
        }
        datedLines.add(new DatedLine(line, date, description, unbooked));
        continuesAt = unbooked == null || traits.hasNumber(line) ? line.number() + 1 : 0;
    }

    private void skipSummary(Line line) {
        summaries.add(line);
        skip(line, Unbooked.BALANCE.reason());
    }

    private void sortUndated(Line line) {
        boolean afterPendingTitle = followsPendingTitle;

        followsPendingTitle = LineTraits.isPendingTitle(line);
        if (traits.repeatsHeader(line)) {
            block = afterPendingTitle ? Block.PENDING : Block.BOOKED;
            skip(line, "The header again.");
            headers.add(line.number());
        } else if (line.looksLikeHeader()) {
            block = afterPendingTitle ? Block.PENDING : Block.OTHER_TABLE;
            skip(line, "The header of another table.");
        } else if (traits.hasNumber(line) && (block == Block.PENDING || traits.awaitsDate(line))) {
            skip(line, Unbooked.UNPOSTED.reason());

        } else if (traits.isSum(line)) {
            skipSummary(line);
        } else if (traits.isDamagedRow(line)) {
            problem(line, whyUndated(line));
        } else {
            passTitle(line);
            skip(line, "Not a transaction: it has no date and no amount.");
        }
    }

    private String whyUndated(Line line) {
        String cell = roles.text(line, Role.DATE);
        return Cells.isBlank(cell) ? "The line has no date." : "The date " + Cells.quoted(cell) + " cannot be read.";
    }

    /** A pending section lasts until the next title. */
    private void passTitle(Line line) {
        titles.add(line);
        if (followsPendingTitle) {
            block = Block.PENDING;
        } else if (block == Block.PENDING && line.filled().size() == 1) {
            block = Block.BOOKED;
        }
    }

    private void continueLast(Line line) {
        DatedLine dated = lastDated();
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < table.columns().size(); column++) {
            String more = LineText.TEXT.contains(roles.of(column)) ? line.text(column) : "";
            cells.add(
                    more.isEmpty()
                            ? dated.line().cell(column)
                            : Cell.of(dated.line().text(column) + " " + more));
        }
        Line longer = new Line(dated.line().number(), cells);
        datedLines.set(
                datedLines.size() - 1,
                new DatedLine(longer, dated.date(), LineText.leadingText(longer, roles), dated.unbooked()));
        continuesAt++;
        skip(line, "More text for line " + longer.number() + ".");
    }

    private DatedLine lastDated() {
        return datedLines.get(datedLines.size() - 1);
    }

    private void skip(Line line, String reason) {
        statement.skip(line.number(), reason, line.text());
    }

    private void problem(Line line, String message) {
        statement.problem(line.number(), message, line.text());
    }
}
