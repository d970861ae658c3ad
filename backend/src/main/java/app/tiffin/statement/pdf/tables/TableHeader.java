package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.pdf.page.Token;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Letters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The headings of a table's columns, which may be stacked on several lines.
 *
 * @param panelStarts where each copy of the table begins, if several stand side by side; the columns are the first's
 */
public record TableHeader(List<HeadedColumn> columns, List<Float> panelStarts, int firstLine, int lastLine) {

    private static final float STACKED = 1.7f;
    private static final int MOST_WORDS = 7;
    private static final int MOST_WORDS_STACKED = 3;
    private static final int MOST_STACKED = 2;

    /** The header whose main line is the one at this index, if it is one. */
    static @Nullable TableHeader at(List<PrintedLine> lines, int index) {
        PrintedLine main = lines.get(index);
        if (main.tokens().size() < 2
                || main.has(token -> !token.isText())
                || main.tokens().stream().noneMatch(token -> leads(Heading.of(token.text())))) {
            return null;
        }
        int first = index;
        int last = index;
        while (first > 0 && index - first < MOST_STACKED && isStacked(lines.get(first - 1), lines.get(first), main)) {
            first--;
        }
        while (last + 1 < lines.size()
                && last - index < MOST_STACKED
                && isStacked(lines.get(last + 1), lines.get(last), main)) {
            last++;
        }
        List<HeadedColumn> columns = columns(lines.subList(first, last + 1));
        boolean namesMoney = columns.stream().anyMatch(HeadedColumn::holdsMoney);
        boolean namesMore = columns.stream()
                .anyMatch(column -> !column.holdsMoney() && column.isShort(MOST_WORDS) && leads(column.heading()));
        long known = columns.stream().filter(column -> column.heading().isKnown()).count();
        return namesMoney && namesMore && known * 2 >= columns.size() ? inPanels(columns, first, last) : null;
    }

    private static boolean leads(Heading heading) {
        return heading.namesDate() || heading.has(HeaderTerm.DESCRIPTION, HeaderTerm.DETAILS);
    }

    /** A lone phrase at the left is the table's title, and one that names nothing is the first row's text. */
    private static boolean isStacked(PrintedLine line, PrintedLine neighbour, PrintedLine main) {
        if (!line.isWithin(STACKED, neighbour) || line.has(token -> !token.isText() || token.numeral() != null)) {
            return false;
        }
        float textEnd = main.tokens().get(1).left() + main.size();
        return line.tokens().stream().allMatch(token -> token.text().split(" ", -1).length <= MOST_WORDS_STACKED + 1)
                && line.tokens().get(line.tokens().size() - 1).left() > textEnd
                && (line.tokens().size() > 1
                        || line.first().left() > main.tokens().get(main.tokens().size() - 2).left()
                        || Heading.of(line.text()).exact());
    }

    private static List<HeadedColumn> columns(List<PrintedLine> lines) {
        List<Token> stacks = new ArrayList<>();
        for (PrintedLine line : lines) {
            for (Token token : line.tokens()) {
                Token above = stacks.stream()
                        .filter(stack -> stack.overlap(token) > 0)
                        .max(Comparator.comparingDouble(token::overlap))
                        .orElse(null);
                stacks.remove(above);
                stacks.add(
                        above == null
                                ? token
                                : Token.phrase(
                                        above.text() + " " + token.text(),
                                        Math.min(above.left(), token.left()),
                                        Math.max(above.right(), token.right()),
                                        true));
            }
        }
        return stacks.stream()
                .sorted(Comparator.comparingDouble(Token::left))
                .map(stack -> new HeadedColumn(stack, Heading.of(stack.text())))
                .toList();
    }

    private static TableHeader inPanels(List<HeadedColumn> columns, int first, int last) {
        List<String> keys =
                columns.stream().map(column -> Letters.key(column.place().text())).toList();
        for (int width = 2; width <= keys.size() / 2; width++) {
            if (keys.size() % width == 0
                    && keys.subList(width, keys.size()).equals(keys.subList(0, keys.size() - width))) {
                List<Float> starts = new ArrayList<>();
                for (int column = 0; column < keys.size(); column += width) {
                    starts.add(columns.get(column).place().left());
                }
                return new TableHeader(columns.subList(0, width), starts, first, last);
            }
        }
        return new TableHeader(columns, List.of(), first, last);
    }

    /** The line's part in each panel, as if it stood in the first. */
    List<PrintedLine> split(PrintedLine line) {
        if (panelStarts.isEmpty() || !line.has(token -> token.date() != null)) {
            return List.of(line);
        }
        float gutter = panelStarts.get(1) - columns.get(columns.size() - 1).place().right();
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

    /** The column that the token stands under, or -1. */
    int columnOver(Token token) {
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

    Heading headingOver(Token token) {
        int column = columnOver(token);
        return column < 0 ? Heading.NONE : columns.get(column).heading();
    }

    /** The column of a figure. Figures keep to the right of their column, so they may lie beyond its heading. */
    int columnOf(Token figure) {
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
        boolean takesRight = !left.holdsMoney() && right.holdsMoney() && gapRight < figure.right() - figure.left();
        return takesRight ? before + 1 : before;
    }

    /** The same for the header of every page of a table. */
    public String spelling() {
        return columns.stream()
                .map(column -> Letters.key(column.place().text()))
                .collect(Collectors.joining(","));
    }
}
