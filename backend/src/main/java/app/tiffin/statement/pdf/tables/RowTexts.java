package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PrintedLine;
import java.util.ArrayList;
import java.util.List;

/** Shares a table's lines out among its rows, whose text may wrap below the amount, above it, or both. */
public final class RowTexts {

    /** The gap between two rows is at least this many times that between the lines of one. */
    private static final float CLEARLY_WIDER = 1.15f;

    private RowTexts() {}

    /** The lines of each row, in the rows' order. */
    public static List<List<TableLine>> of(TableReading reading) {
        List<TableLine> lines = reading.table().lines();
        List<PrintedRow> rows = reading.rows();
        boolean amountLast = amountsComeLast(lines, rows);
        List<List<TableLine>> texts = new ArrayList<>();
        int start = rows.get(0).position();
        while (start > 0 && lines.get(start).date() == null) {
            start--;
        }
        if (start == 1 && lines.get(0).printed().isWithin(1, lines.get(1).printed())) {
            start = 0;
        }
        for (int at = 0; at < rows.size(); at++) {
            int end = at + 1 == rows.size() ? lines.size() : cut(lines, rows.get(at), rows.get(at + 1), amountLast);
            texts.add(lines.subList(start, end));
            start = end;
        }
        return texts;
    }

    /** Text between a date and its amount shows that amounts end their rows, and text before a date that they do not. */
    private static boolean amountsComeLast(List<TableLine> lines, List<PrintedRow> rows) {
        int lead = 0;
        for (int at = 1; at < rows.size(); at++) {
            PrintedRow row = rows.get(at);
            TableLine dated = row.dated();
            if (dated != null && !dated.equals(rows.get(at - 1).dated())) {
                TableLine afterLast = lines.get(rows.get(at - 1).position() + 1);
                lead += !dated.equals(row.line()) && dated.text() != null ? 1 : 0;
                lead -= !afterLast.equals(dated) ? 1 : 0;
            }
        }
        return lead > 0;
    }

    /** The position of the next row's first line. */
    private static int cut(List<TableLine> lines, PrintedRow row, PrintedRow next, boolean amountLast) {
        int first = row.position() + 1;
        int last = next.position();
        for (int at = first; at < next.position(); at++) {
            if (lines.get(at).equals(next.dated())) {
                last = at;
            }
        }
        int widest = first;
        float narrowest = Float.MAX_VALUE;
        for (int at = first; at <= last; at++) {
            widest = gapAbove(lines, at) > gapAbove(lines, widest) * CLEARLY_WIDER ? at : widest;
            narrowest = Math.min(narrowest, gapAbove(lines, at));
        }
        boolean onePage =
                row.line().printed().page() == lines.get(last).printed().page();
        if (onePage && gapAbove(lines, widest) > narrowest * CLEARLY_WIDER) {
            return widest;
        }
        return amountLast ? first : last;
    }

    private static float gapAbove(List<TableLine> lines, int position) {
        PrintedLine line = lines.get(position).printed();
        return line.baseline() - lines.get(position - 1).printed().baseline();
    }
}
