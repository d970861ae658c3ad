package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Letters;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The headings of a table's columns, which may be stacked on several lines.
 *
 * @param panelStarts where each copy of the table begins, if several stand side by side; the columns are the first's
 */
public record TableHeader(List<HeadedColumn> columns, List<Float> panelStarts, int firstLine, int lastLine) {

    /** The line's part in each panel, as if it stood in the first, and without a side panel's text. */
    List<PrintedLine> split(PrintedLine line) {
        if (panelStarts.isEmpty()) {
            PrintedLine own = withoutSidePanel(line);
            return own.tokens().isEmpty() ? List.of() : List.of(own);
        }
        if (!line.has(token -> token.date() != null)) {
            return List.of(line);
        }
        float gutter =
                panelStarts.get(1) - columns.get(columns.size() - 1).place().right();
        float margin = Math.min(gutter / 2, 2 * line.size());
        List<PrintedLine> parts = new ArrayList<>();
        for (int panel = 0; panel < panelStarts.size(); panel++) {
            float start = panelStarts.get(panel);
            parts.add(line.part(
                    panel == 0 ? -Float.MAX_VALUE : start - margin,
                    panel + 1 == panelStarts.size() ? Float.MAX_VALUE : panelStarts.get(panel + 1) - margin,
                    start - panelStarts.get(0)));
        }
        parts.removeIf(part -> part.tokens().isEmpty());
        return parts;
    }

    private PrintedLine withoutSidePanel(PrintedLine line) {
        HeadedColumn last = columns.stream()
                .filter(column -> column.heading().isKnown())
                .reduce((left, right) -> right)
                .orElseThrow();
        for (PageToken token : last.holdsMoney() ? line.tokens() : List.<PageToken>of()) {
            if (token.isText()
                    && token.apart()
                    && token.left() > last.place().right()
                    && Cells.isWordy(token.text())
                    && columnOver(token) < 0) {
                return line.part(-Float.MAX_VALUE, token.left(), 0);
            }
        }
        return line;
    }

    /** The column that the token stands under, or -1. */
    int columnOver(PageToken token) {
        int best = -1;
        float most = 0;
        for (int column = 0; column < columns.size(); column++) {
            float overlap = columns.get(column).place().overlap(token);
            if (overlap > most) {
                best = column;
                most = overlap;
            }
        }
        return best;
    }

    Heading headingOver(PageToken token) {
        int column = columnOver(token);
        return column < 0 ? Heading.NONE : columns.get(column).heading();
    }

    /** The column of a figure. Figures keep to the right of their column, so they may lie beyond its heading. */
    public int columnOf(PageToken figure) {
        int column = columnOver(figure);
        if (column >= 0) {
            return column;
        }
        int before = -1;
        while (before + 1 < columns.size() && columns.get(before + 1).place().left() < figure.left()) {
            before++;
        }
        if (before < 0 || before + 1 == columns.size()) {
            return before;
        }
        HeadedColumn left = columns.get(before);
        HeadedColumn right = columns.get(before + 1);
        float gapRight = -right.place().overlap(figure);
        boolean takesRight = !left.holdsMoney()
                && !left.heading().has(HeaderTerm.FEE)
                && right.holdsMoney()
                && gapRight < figure.right() - figure.left();
        return takesRight ? before + 1 : before;
    }

    /** Whether the figure stands among the debits of a table that has no column of balances. */
    public boolean isMoneyOut(PageToken figure) {
        int column = columnOf(figure);
        return column >= 0
                && columns.get(column).direction() < 0
                && columns.stream().noneMatch(HeadedColumn::holdsBalance);
    }

    /** The same for the header of every page of a table. */
    public String spelling() {
        return columns.stream()
                .map(column -> Letters.key(column.place().text()))
                .collect(Collectors.joining(","));
    }
}
