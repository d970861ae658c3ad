package app.tiffin.statement.table;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Delimiter;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where the table starts, and whether it has a header. */
public final class TableFinder {

    /** How far down a header may stand, and how many rows are weighed to tell what the columns hold. */
    static final int WINDOW = 200;

    private final List<Line> lines;
    private final @Nullable Delimiter delimiter;
    private final List<Line> window;

    private TableFinder(Grid grid) {
        lines = grid.lines();
        delimiter = grid.delimiter();
        window = lines.subList(0, Math.min(lines.size(), WINDOW));
    }

    public static Table find(Grid grid, @Nullable Integer headerLine) {
        if (grid.lines().isEmpty()) {
            throw UnreadableStatementException.empty();
        }
        TableFinder finder = new TableFinder(grid);
        if (headerLine == null) {
            return finder.infer();
        }
        return headerLine == Answers.NO_HEADER
                ? finder.table(null, finder.firstRow())
                : finder.under(finder.indexOf(headerLine));
    }

    private Table infer() {
        int named = busiestHeader();
        if (named >= 0) {
            return under(named);
        }
        int first = firstRow();
        return first > 0 && couldHead(lines.get(first - 1), lines.get(first)) ? under(first - 1) : table(null, first);
    }

    /** Of the lines whose words make a header, the one with the most transactions under it; -1 if none does. */
    private int busiestHeader() {
        Map<String, Integer> firstBySpelling = new HashMap<>();
        int[] rows = new int[window.size()];
        int current = -1;
        int best = -1;
        for (int at = 0; at < window.size(); at++) {
            Line line = window.get(at);
            if (line.looksLikeHeader()) {
                firstBySpelling.putIfAbsent(line.spelling(), at);
                current = firstBySpelling.getOrDefault(line.spelling(), at);
            } else if (current >= 0 && isRow(line, lines.get(current))) {
                rows[current]++;
            }
            // A one-line summary above the table has a header too, so a tie goes to the later one.
            if (current >= 0 && (best < 0 || rows[current] >= rows[best])) {
                best = current;
            }
        }
        boolean rowsAbove = best >= 0
                && rows[best] == 0
                && window.stream()
                                .limit(best)
                                .filter(Line::looksLikeTransaction)
                                .count()
                        > 2;
        return rowsAbove ? -1 : best;
    }

    /** Where the lines of the commonest shape begin. */
    private int firstRow() {
        List<Line> rows = window.stream().filter(Line::looksLikeTransaction).toList();
        if (rows.isEmpty()) {
            throw noTransactions();
        }
        int dateColumn = commonest(rows, Line::firstDate);
        List<Line> dated = withUsualDate(rows);
        int width = commonest(dated, Line::width);
        if (startsWithSummary(dated, dateColumn)) {
            return window.indexOf(dated.get(1));
        }
        int first = window.indexOf(dated.get(0));
        // A first row whose date is unreadable or pending still belongs to the table.
        while (first > 0
                && lines.get(first - 1).width() == width
                && !lines.get(first - 1).holdsOnlyWords()
                && lines.get(first - 1).filled().size() > 2) {
            first--;
        }
        return first;
    }

    private static List<Line> withUsualDate(List<Line> rows) {
        int column = commonest(rows, Line::firstDate);
        return rows.stream().filter(row -> row.cell(column).date() != null).toList();
    }

    /** A first line that writes its date unlike all the others is about the statement, and no row of it. */
    private static boolean startsWithSummary(List<Line> dated, int column) {
        List<Boolean> certain = dated.stream()
                .map(row -> Objects.requireNonNull(row.cell(column).date()).isCertain())
                .toList();
        return certain.size() > 2
                && certain.lastIndexOf(certain.get(0)) == 0
                && dated.get(0).width() > 4;
    }

    /** Whether a line of unknown words stands over the date and the numbers of the first row. */
    private static boolean couldHead(Line line, Line row) {
        return line.holdsOnlyWords()
                && line.filled().size() >= Math.max(2, row.filled().size() - 1)
                && !line.text(row.firstDate()).isEmpty();
    }

    private int indexOf(int number) {
        return IntStream.range(0, lines.size())
                .filter(at -> lines.get(at).number() == number)
                .findFirst()
                .orElseThrow(() -> new UnreadableStatementException(
                        "Line " + number + " is empty or past the end of the file, so it cannot be the header."));
    }

    private Table under(int header) {
        return table(lines.get(header), header + 1);
    }

    private Table table(@Nullable Line header, int start) {
        List<Line> written = lines.subList(start, lines.size());
        List<Line> body =
                header == null ? written : MoneyCells.mended(header, written, sample(header, written), delimiter);
        List<Line> rows = header == null ? withUsualDate(sample(null, body)) : sample(header, body);
        if (rows.isEmpty()) {
            throw body.stream().noneMatch(line -> line.filled().size() > 2) ? headerAlone() : noTransactions();
        }
        Alignment alignment = new Alignment(header, rows, delimiter);
        Set<Integer> misfits = new HashSet<>();
        List<Line> aligned = new ArrayList<>(body.size());
        for (Line line : body) {
            Line fitted = alignment.fit(line);
            aligned.add(fitted == null ? line : fitted);
            if (fitted == null) {
                misfits.add(line.number());
            }
        }
        List<Line> fitting =
                rows.stream().map(alignment::fit).filter(Objects::nonNull).toList();
        List<Line> sample = fitting.isEmpty() ? rows : fitting;
        List<Heading> headings = Heading.allOf(header == null ? List.of() : header.texts());
        List<Column> columns = IntStream.range(0, alignment.width())
                .mapToObj(at -> new Column(at, at < headings.size() ? headings.get(at) : Heading.NONE, sample))
                .toList();
        return new Table(
                header, lines.subList(0, header == null ? start : start - 1), aligned, sample, columns, misfits);
    }

    private static List<Line> sample(@Nullable Line header, List<Line> body) {
        List<Line> sample = new ArrayList<>();
        boolean inThisTable = true;
        for (Line line : body.subList(0, Math.min(body.size(), 20 * WINDOW))) {
            if (isRow(line, header)) {
                if (inThisTable && sample.size() < WINDOW) {
                    sample.add(line);
                }
            } else if (header != null && line.looksLikeHeader()) {
                inThisTable = line.spelling().equals(header.spelling());
            }
            if (sample.size() == WINDOW) {
                break;
            }
        }
        return sample;
    }

    /** Under a header, a date is enough: the amount may be the very thing that is wrong. */
    private static boolean isRow(Line line, @Nullable Line header) {
        if (header == null) {
            return line.looksLikeTransaction();
        }
        return line.looksLikeTransaction()
                || IntStream.range(0, line.width())
                        .anyMatch(at -> (line.cell(at).date() != null || Dates.parseNumber(line.text(at)) != null)
                                && Heading.of(header.text(at)).namesDate());
    }

    /** The commonest value; of equally common ones, the smallest. */
    static int commonest(List<Line> rows, ToIntFunction<Line> measure) {
        Map<Integer, Integer> counts = new TreeMap<>();
        rows.forEach(row -> counts.merge(measure.applyAsInt(row), 1, Integer::sum));
        return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static UnreadableStatementException headerAlone() {
        return new UnreadableStatementException(
                "The file has a header but no transactions. Download a period that has some, as CSV.");
    }

    private static UnreadableStatementException noTransactions() {
        return new UnreadableStatementException("The file has no transactions: no line holds both an amount and a date"
                + ". Download the transactions as CSV from your bank.");
    }
}
