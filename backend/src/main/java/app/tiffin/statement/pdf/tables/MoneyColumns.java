package app.tiffin.statement.pdf.tables;

import app.tiffin.statement.pdf.page.PageToken;
import app.tiffin.statement.value.HeaderTerm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way to take a table's figures as amounts and balances.
 *
 * @param columnOf the column of a figure on a line
 * @param amounts the columns of amounts, with -1 for one whose amounts count negative, else 1
 * @param balance the column of the running balance, or {@link #NONE}
 * @param fee the column of fees that came on top of the amounts, or {@link #NONE}
 * @param headed whether headings say which amounts come in and which go out
 */
record MoneyColumns(
        ToIntBiFunction<TableLine, PageToken> columnOf,
        Map<Integer, Integer> amounts,
        int balance,
        int fee,
        boolean headed) {

    static final int NONE = -2;

    private static final int MOST_COLUMNS = 4;

    /** Those that the headings name, and then those that the figures' places allow. The likeliest comes first. */
    static List<MoneyColumns> candidates(PrintedTable table) {
        List<MoneyColumns> candidates = new ArrayList<>();
        TableHeader header = table.header();
        if (header != null) {
            addNamed(header.columns(), candidates);
        }
        addUnnamed(table, candidates);
        return candidates;
    }

    private static void addNamed(List<HeadedColumn> columns, List<MoneyColumns> candidates) {
        ToIntBiFunction<TableLine, PageToken> columnOf =
                (line, figure) -> line.header() == null ? -1 : line.header().columnOf(figure);
        int balance = NONE;
        Map<Integer, Integer> directed = new HashMap<>();
        List<Integer> plain = new ArrayList<>();
        for (int at = 0; at < columns.size(); at++) {
            HeadedColumn column = columns.get(at);
            if (column.holdsBalance() && balance == NONE) {
                balance = at;
            } else if (column.holdsAmount() && column.direction() != 0) {
                directed.put(at, column.direction());
            } else if (column.holdsAmount()) {
                plain.add(0, at);
            }
        }
        boolean paired = directed.containsValue(1) && directed.containsValue(-1);
        if (paired) {
            candidates.add(new MoneyColumns(columnOf, directed, balance, NONE, true));
        }
        for (int column : plain) {
            candidates.add(new MoneyColumns(columnOf, Map.of(column, 1), balance, NONE, false));
        }
        // Only the sums tell whether the amounts include their fees.
        for (MoneyColumns without : List.copyOf(candidates)) {
            IntStream.range(0, columns.size())
                    .filter(fee -> columns.get(fee).heading().has(HeaderTerm.FEE) && !without.amounts.containsKey(fee))
                    .forEach(fee -> candidates.add(
                            new MoneyColumns(columnOf, without.amounts, without.balance, fee, without.headed)));
        }
    }

    private static void addUnnamed(PrintedTable table, List<MoneyColumns> candidates) {
        List<PageToken> strips = strips(table);
        ToIntBiFunction<TableLine, PageToken> columnOf = (line, figure) -> IntStream.range(0, strips.size())
                .filter(strip -> strips.get(strip).overlap(figure) > 0)
                .findFirst()
                .orElse(-1);
        // The rightmost is likelier the balance than the amount if most lines have another figure too.
        long withOne = table.lines().stream()
                .filter(line -> line.figures().size() == 1)
                .count();
        long withMore =
                table.lines().stream().filter(line -> line.figures().size() > 1).count();
        boolean endsInBalance = withMore * 3 > withOne;
        for (int right : endsInBalance ? List.of(1, 0, 2, 3) : List.of(0, 1, 2, 3)) {
            int balance = right == 0 ? NONE : 0;
            int left = right + 1;
            if (left < strips.size() && takeTurns(table, strips.get(left), strips.get(right))) {
                candidates.add(new MoneyColumns(columnOf, Map.of(left, -1, right, 1), balance, NONE, false));
            }
            if (right < strips.size()) {
                candidates.add(new MoneyColumns(columnOf, Map.of(right, 1), balance, NONE, false));
            }
        }
    }

    /** Whether no line has money in both, as with money out and money in. */
    private static boolean takeTurns(PrintedTable table, PageToken left, PageToken right) {
        return table.lines().stream().noneMatch(line -> fills(line, left) && fills(line, right));
    }

    private static boolean fills(TableLine line, PageToken strip) {
        return line.figures().stream()
                .anyMatch(figure -> strip.overlap(figure) > 0
                        && !Objects.requireNonNull(figure.numeral()).isZero());
    }

    /** The strips of the page in which figures recur, from the right. */
    private static List<PageToken> strips(PrintedTable table) {
        List<PageToken> figures = table.lines().stream()
                .flatMap(line -> line.figures().stream().filter(figure -> !endsSentence(figure, line)))
                .sorted(Comparator.comparingDouble(PageToken::left))
                .toList();
        List<PageToken> strips = new ArrayList<>();
        for (PageToken figure : figures) {
            PageToken last = strips.isEmpty() ? null : strips.get(strips.size() - 1);
            if (last != null && last.overlap(figure) > 0) {
                strips.set(strips.size() - 1, last.spanning(figure, ""));
            } else {
                strips.add(figure);
            }
        }
        Collections.reverse(strips);
        return strips.subList(0, Math.min(strips.size(), MOST_COLUMNS));
    }

    private static boolean endsSentence(PageToken figure, TableLine line) {
        List<PageToken> tokens = line.printed().tokens();
        return !figure.apart()
                && tokens.get(tokens.indexOf(figure) - 1).isText()
                && (line.figures().size() > 1 || line.date() == null);
    }

    /** The line's figure in this column. Of two, the other belongs to the text. */
    @Nullable
    PageToken figure(TableLine line, int column) {
        PageToken found = null;
        for (PageToken figure : line.figures()) {
            if (columnOf.applyAsInt(line, figure) == column && (found == null || !found.apart())) {
                found = figure;
            }
        }
        return found;
    }

    boolean hasAmount(TableLine line) {
        return figure(line, fee) != null || amounts.keySet().stream().anyMatch(column -> figure(line, column) != null);
    }
}
