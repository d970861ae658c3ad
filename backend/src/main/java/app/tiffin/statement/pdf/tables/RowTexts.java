package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares a table's lines out among its rows, whose text may wrap below the amount, above it, or both. */
public final class RowTexts {

    /** The gap between two rows is at least this many times that between the lines of one. */
    private static final float CLEARLY_WIDER = 1.15f;

    // In sizes of the font.
    private static final float SINGLE_SPACING = 1.1f;
    private static final float WRAPPED = 1.5f;

    private final List<TableLine> lines;
    private final List<PrintedRow> rows;
    private final boolean amountLast;

    /** Whether rows stand further apart than the lines of one row. */
    private final boolean spaced;

    /** From the rows' dates to their last figures. Null unless most rows have their text in between. */
    private final @Nullable PageToken extent;

    private RowTexts(TableReading reading) {
        extent = extentOf(reading.rows());
        lines = reading.table().lines();
        rows = reading.rows();
        amountLast = amountsComeLast();
        spaced = IntStream.range(1, rows.size()).anyMatch(row -> widestGap(row) >= 0);
    }

    /** What each row says, in the rows' order. */
    public static List<RowWording> of(TableReading reading) {
        RowTexts table = new RowTexts(reading);
        List<RowWording> wordings = new ArrayList<>();
        int start = table.firstStart();
        for (int row = 0; row < table.rows.size(); row++) {
            int end = row + 1 == table.rows.size() ? table.lines.size() : table.start(row + 1);
            wordings.add(RowWording.of(
                    table.rows.get(row),
                    table.lines.subList(start, end).stream()
                            .map(table::withoutBoxes)
                            .toList()));
            start = end;
        }
        return wordings;
    }

    private static @Nullable PageToken extentOf(List<PrintedRow> rows) {
        PageToken extent = null;
        int between = 0;
        for (PrintedRow row : rows) {
            PageToken date = row.dated() == null ? null : row.dated().date();
            PageToken text = row.line().text();
            if (date != null) {
                PageToken own = date.spanning(row.line().lastFigure(), "");
                between += text != null && own.overlap(text) > 0 ? 1 : 0;
                extent = extent == null ? own : extent.spanning(own, "");
            }
        }
        return between * 2 > rows.size() ? extent : null;
    }

    /** Text beside the table, under no heading of it, belongs to a box of notices or the like. */
    private TableLine withoutBoxes(TableLine line) {
        return line.keeping(token -> extent == null
                || token.overlap(extent) > 0
                || (line.header() != null && line.header().headingOver(token).isKnown()));
    }

    /** Whether a row's amount is on its last line. Text between a date and its amount suggests so, and text before a
     * date suggests not. */
    private boolean amountsComeLast() {
        int lead = 0;
        for (int at = 1; at < rows.size(); at++) {
            TableLine dated = rows.get(at).dated();
            if (dated != null && !dated.equals(rows.get(at - 1).dated())) {
                lead += latestStart(at) < rows.get(at).position() && dated.text() != null ? 1 : 0;
                lead -= latestStart(at) > earliestStart(at) ? 1 : 0;
            }
        }
        return lead > 0;
    }

    private int firstStart() {
        int start = latestStart(0);
        while (start > 0 && printed(start - 1).isWithin(WRAPPED, printed(start))) {
            start--;
        }
        return start;
    }

    /** The position of the row's first line. */
    private int start(int row) {
        int widest = widestGap(row);
        if (widest >= 0) {
            return widest;
        }
        for (int at = earliestStart(row); spaced && at <= latestStart(row); at++) {
            if (startsPage(at)) {
                return at;
            }
        }
        return amountLast ? earliestStart(row) : latestStart(row);
    }

    private int earliestStart(int row) {
        return row == 0 ? 0 : rows.get(row - 1).position() + 1;
    }

    /** The line of its date, or else that of its amount. */
    private int latestStart(int row) {
        PrintedRow own = rows.get(row);
        return IntStream.range(earliestStart(row), own.position())
                .filter(at -> lines.get(at).equals(own.dated()))
                .findFirst()
                .orElse(own.position());
    }

    /** Of the lines with which the row could begin, the one under a clearly wider gap than the others; or -1. */
    private int widestGap(int row) {
        int widest = -1;
        float narrowest = Float.MAX_VALUE;
        for (int at = earliestStart(row); at <= latestStart(row); at++) {
            if (!startsPage(at)) {
                widest = widest < 0 || gapAbove(at) > gapAbove(widest) ? at : widest;
                narrowest = Math.min(narrowest, gapAbove(at));
            }
        }
        // A line that is centred between two others is half a line from each.
        return widest >= 0
                        && gapAbove(widest)
                                > Math.max(narrowest, printed(widest).size() * SINGLE_SPACING) * CLEARLY_WIDER
                ? widest
                : -1;
    }

    private boolean startsPage(int position) {
        return printed(position).page() != printed(position - 1).page();
    }

    private float gapAbove(int position) {
        return printed(position).baseline() - printed(position - 1).baseline();
    }

    private PrintedLine printed(int position) {
        return lines.get(position).printed();
    }
}
