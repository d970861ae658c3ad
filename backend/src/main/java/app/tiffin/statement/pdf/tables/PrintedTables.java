package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageCue;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goes down the lines, and cuts them into tables at headers, titles, totals and closing balances. */
public final class PrintedTables {

    // In sizes of the font.
    private static final float DATE_PLAY = 1.5f;
    private static final float WRAPPED = 2.3f;
    private static final float NEXT_ROW = 5f;
    private static final float TITLE_REACH = 7f;

    private static final int LONGEST_TITLE = 60;
    private static final Set<PageCue> TITLE_CUES =
            EnumSet.of(PageCue.IN, PageCue.OUT, PageCue.PAYMENTS, PageCue.ASIDE, PageCue.CHARGES);

    private final List<PrintedTable> tables = new ArrayList<>();
    private final List<PrintedLine> outside = new ArrayList<>();
    private List<TableLine> current = new ArrayList<>();
    private Set<PageCue> title = Set.of();
    private @Nullable TableHeader header;

    /** The table's last dated line with a figure, or its first dated line. */
    private @Nullable TableLine model;

    /** The line that text or an undated row may follow. */
    private @Nullable PrintedLine previous;

    private PrintedTables() {}

    public static List<PrintedTable> in(List<PrintedLine> lines) {
        PrintedTables finder = new PrintedTables();
        int at = 0;
        while (at < lines.size()) {
            TableHeader found = TableHeader.at(lines, at);
            if (found != null) {
                finder.startUnder(found, lines);
                at = found.lastLine();
            } else {
                PrintedLine line = lines.get(at);
                (finder.header == null ? List.of(line) : finder.header.split(line)).forEach(finder::take);
            }
            at++;
        }
        finder.end();
        return finder.tables;
    }

    private void startUnder(TableHeader found, List<PrintedLine> lines) {
        PrintedLine top = lines.get(found.firstLine());
        outside.removeIf(line -> line.index() >= found.firstLine());
        current.removeIf(line -> line.date() == null && line.printed().index() >= found.firstLine());
        boolean continued = header != null
                && header.spelling().equals(found.spelling())
                && model != null
                && model.printed().page() < top.page();
        Set<PageCue> above = titleAbove(top);
        if (continued && (above.isEmpty() || above.equals(title))) {
            // The page's own head is no wrapped text.
            current.removeIf(line -> line.printed().page() == top.page() && line.figures().isEmpty());
        } else {
            end();
            title = above;
        }
        header = found;
        previous = lines.get(found.lastLine());
        outside.clear();
    }

    private void take(PrintedLine printed) {
        TableLine line = TableLine.of(printed, header);
        if (line.date() != null && !isInDateColumn(line)) {
            if (line.figures().isEmpty() || isInTextColumn(line.undated())) {
                line = line.undated();
            } else {
                end();
                header = null;
                line = TableLine.of(printed, null);
            }
        }
        Set<PageCue> label = SumLabels.of(line);
        if (!label.isEmpty()) {
            passSum(line, label);
        } else if (line.date() != null) {
            takeDated(line);
        } else if (followsOn(line)) {
            add(line);
        } else {
            passOutside(line);
        }
    }

    private void passSum(TableLine line, Set<PageCue> label) {
        boolean carried = label.contains(PageCue.BROUGHT_FORWARD) || label.contains(PageCue.CARRIED_FORWARD);
        boolean daily = label.contains(PageCue.BALANCE) && line.date() != null;
        if (!carried && !daily && model != null && model.printed().page() == line.printed().page()) {
            end();
        }
        previous = label.contains(PageCue.TOTAL) ? null : line.printed();
        if (label.contains(PageCue.TOTAL)) {
            outside.clear();
        }
    }

    private void takeDated(TableLine line) {
        Set<PageCue> above = titleAbove(line.printed());
        if ((!above.isEmpty() && !above.equals(title)) || (model == null && title.contains(PageCue.CHARGES) && hasFigures())) {
            end();
            title = above;
        }
        if (model == null || !line.figures().isEmpty()) {
            model = line;
        }
        outside.clear();
        add(line);
    }

    private void passOutside(TableLine line) {
        PrintedLine printed = line.printed();
        if (model != null && printed.first().left() > rightEdge(model)) {
            // A side panel.
            return;
        }
        Set<PageCue> above = line.figures().isEmpty() ? Set.of() : titleAbove(printed);
        if (above.contains(PageCue.CHARGES)) {
            end();
            title = above;
            outside.clear();
            add(line);
        } else {
            outside.add(printed);
        }
    }

    private void add(TableLine line) {
        current.add(line);
        previous = line.printed();
    }

    private boolean isInDateColumn(TableLine line) {
        Token date = Objects.requireNonNull(line.date());
        if (model == null) {
            return header == null || !line.figures().isEmpty() || date.apart();
        }
        Token usual = Objects.requireNonNull(model.date());
        boolean alike = Objects.requireNonNull(date.date()).resembles(Objects.requireNonNull(usual.date()));
        if (model.printed().page() != line.printed().page() && !line.figures().isEmpty()) {
            // Odd and even pages may have different margins.
            return alike;
        }
        return date.linesUpWith(usual, DATE_PLAY * line.printed().size()) && (alike || !line.figures().isEmpty());
    }

    /** Whether an undated line is wrapped text, or a row whose date is given once a day. */
    private boolean followsOn(TableLine line) {
        PrintedLine printed = line.printed();
        boolean near = previous != null
                && outside.isEmpty()
                && printed.isWithin(line.figures().isEmpty() ? WRAPPED : NEXT_ROW, previous);
        if (model == null) {
            return near && (header != null || !current.isEmpty()) && !isTitle(line);
        }
        boolean newPage = previous != null && previous.page() < printed.page();
        boolean startsRow = previous != null && outside.isEmpty() && printed.isWithin(NEXT_ROW, previous) && linesUp(line);
        return isInTextColumn(line) && (near || startsRow || (newPage && (linesUp(line) || line.text() == null)));
    }

    private boolean isTitle(TableLine line) {
        return header != null
                && line.figures().isEmpty()
                && (header.columnOver(line.printed().first()) <= 0
                        || line.printed().first().left() < header.columns().get(0).place().right());
    }

    private boolean isInTextColumn(TableLine line) {
        if (model == null) {
            return false;
        }
        Token date = Objects.requireNonNull(model.date());
        Token first = line.printed().first();
        boolean textFirst = model.printed().first().isText() && model.printed().first().left() < date.left();
        boolean inside = first.left() > date.right() || (textFirst && linesUp(line));
        boolean sized = line.printed().size() <= model.printed().size() * 1.1f || !line.figures().isEmpty();
        return inside && sized && (first.left() < rightEdge(model) || !line.figures().isEmpty());
    }

    private boolean linesUp(TableLine line) {
        float left = line.printed().first().left();
        return model != null
                && model.printed().has(token -> token.isText() && Math.abs(token.left() - left) < line.printed().size() / 2);
    }

    private static float rightEdge(TableLine line) {
        return line.figures().isEmpty() ? Float.MAX_VALUE : line.figures().get(line.figures().size() - 1).right();
    }

    /** The nearest short line above that says something about a table. */
    private Set<PageCue> titleAbove(PrintedLine below) {
        for (int at = outside.size() - 1; at >= 0 && outside.get(at).isWithin(TITLE_REACH, below); at--) {
            Token first = outside.get(at).first();
            Set<PageCue> cues = PageCue.within(first.text().length() <= LONGEST_TITLE ? first.text() : "");
            if (!Collections.disjoint(cues, TITLE_CUES) && !cues.contains(PageCue.CARD)) {
                cues.retainAll(TITLE_CUES);
                return cues;
            }
        }
        return Set.of();
    }

    private boolean hasFigures() {
        return current.stream().anyMatch(line -> !line.figures().isEmpty());
    }

    private void end() {
        if (hasFigures() && (model != null || title.contains(PageCue.CHARGES))) {
            tables.add(new PrintedTable(title, current));
        }
        current = new ArrayList<>();
        title = Set.of();
        model = null;
        previous = null;
    }
}
