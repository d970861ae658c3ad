package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.pdf.page.PrintedLine;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Letters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a table's header, whose headings may be stacked on several lines. */
final class StackedHeadings {

    private static final float STACKED = 1.7f;
    private static final int MOST_WORDS = 7;
    private static final int MOST_WORDS_STACKED = 3;
    private static final int MOST_STACKED = 2;

    private StackedHeadings() {}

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
        return namesTransactions(columns) ? inPanels(columns, first, last) : null;
    }

    private static boolean namesTransactions(List<HeadedColumn> columns) {
        boolean namesMoney = columns.stream().anyMatch(HeadedColumn::holdsMoney);
        boolean namesMore = columns.stream()
                .anyMatch(column -> !column.holdsMoney() && column.isShort(MOST_WORDS) && leads(column.heading()));
        long known =
                columns.stream().filter(column -> column.heading().isKnown()).count();
        boolean plain = columns.size() > 2
                || columns.stream().anyMatch(column -> column.heading().exact());
        return namesMoney && namesMore && plain && known * 2 >= columns.size();
    }

    private static boolean leads(Heading heading) {
        return heading.namesDate() || heading.has(HeaderTerm.DESCRIPTION, HeaderTerm.DETAILS);
    }

    /** A lone phrase at the left is the table's title, and one that names nothing is the first row's text. */
    private static boolean isStacked(PrintedLine line, PrintedLine neighbour, PrintedLine main) {
        if (!line.isWithin(STACKED, neighbour) || line.has(token -> !token.isText() || token.numeral() != null)) {
            return false;
        }
        boolean beyondText = line.first().left()
                > main.tokens().get(main.tokens().size() - 2).left();
        float textEnd = main.tokens().get(1).left() + main.size();
        return line.tokens().stream().allMatch(token -> token.text().split(" ", -1).length <= MOST_WORDS_STACKED + 1)
                && (line.tokens().size() > 1
                        || (line.first().left() > textEnd
                                && (beyondText || Heading.of(line.text()).exact())));
    }

    private static List<HeadedColumn> columns(List<PrintedLine> lines) {
        List<PageToken> stacks = new ArrayList<>();
        for (PrintedLine line : lines) {
            for (PageToken token : line.tokens()) {
                PageToken above = stacks.stream()
                        .filter(stack -> stack.overlap(token) > 0)
                        .max(Comparator.comparingDouble(token::overlap))
                        .orElse(null);
                stacks.remove(above);
                stacks.add(above == null ? token : above.spanning(token, above.text() + " " + token.text()));
            }
        }
        return stacks.stream()
                .sorted(Comparator.comparingDouble(PageToken::left))
                .map(stack -> new HeadedColumn(stack, Heading.of(stack.text())))
                .toList();
    }

    private static TableHeader inPanels(List<HeadedColumn> columns, int first, int last) {
        List<String> keys = columns.stream()
                .map(column -> Letters.key(column.place().text()))
                .toList();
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
}
