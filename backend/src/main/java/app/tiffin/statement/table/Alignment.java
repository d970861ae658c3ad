package app.tiffin.statement.table;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits lines with too many cells to the table's columns, where a bank left a delimiter in its text unquoted. */
final class Alignment {

    private enum CellKind {
        BLANK,
        DATE,
        NUMBER,
        CURRENCY,
        TEXT
    }

    private static final Pattern WHOLE_PART = Pattern.compile("[^\\p{L}\\d]{0,3}\\d{1,3}(\\.\\d{3})*|-?\\d+");
    private static final Pattern AFTER_COMMA = Pattern.compile("(\\d{1,2}|\\d{3}(\\.\\d+)?)[^\\p{L}\\d]{0,2}");

    private final @Nullable Delimiter delimiter;
    private final int width;
    private final List<Set<CellKind>> kinds;

    Alignment(@Nullable Line header, List<Line> rows, @Nullable Delimiter delimiter) {
        this.delimiter = delimiter;
        width = header == null ? widthOfWorded(rows) : widthUnder(header, rows);
        List<Line> regular = rows.stream().filter(row -> row.width() <= width).toList();
        kinds = IntStream.range(0, width)
                .mapToObj(column -> kindsOf(column, regular, header))
                .toList();
    }

    int width() {
        return width;
    }

    /** The line with each cell under its column, or null if that cannot be told. */
    @Nullable
    Line fit(Line line) {
        int extra = line.width() - width;
        if (extra <= 0 || delimiter == null) {
            return line;
        }
        if (splitsNumberAnywhere(line)) {
            return null;
        }
        List<CellKind> found = line.cells().stream().map(Alignment::kindOf).toList();
        List<CellKind> tail = found.subList(width, found.size());
        boolean blankTail = tail.stream().allMatch(CellKind.BLANK::equals);
        int clashes = IntStream.range(0, width)
                .map(column -> clash(column, found.get(column)))
                .sum();
        int joinAt = -1;
        int fewest = blankTail ? clashes : clashes + 1;
        // Moving the join leftwards shifts one more cell each time.
        for (int column = width - 1; column >= 0; column--) {
            clashes -= clash(column, found.get(column));
            if (kinds.get(column).contains(CellKind.TEXT) && clashes < fewest) {
                joinAt = column;
                fewest = clashes;
            }
            clashes += clash(column, found.get(column + extra));
        }
        if (joinAt >= 0) {
            return joined(line, joinAt, extra);
        }
        return tail.contains(CellKind.NUMBER) ? null : line;
    }

    /** A line with no words may be a balance, which has a width of its own. */
    private int widthOfWorded(List<Line> rows) {
        if (delimiter == null) {
            return widest(rows);
        }
        List<Line> worded = rows.stream().filter(Line::hasWords).toList();
        return TableFinder.commonest(worded.isEmpty() ? rows : worded, Line::width);
    }

    /** If all rows are wider than the header, they have unnamed columns, unless a comma split an amount in two. */
    private int widthUnder(Line header, List<Line> rows) {
        if (delimiter == null) {
            return Math.max(header.width(), widest(rows));
        }
        int usual = TableFinder.commonest(rows, Line::width);
        int named = header.width();
        boolean someFit = rows.stream().anyMatch(row -> row.width() == named);
        boolean blankTails =
                rows.stream().allMatch(row -> row.texts().stream().skip(named).allMatch(String::isEmpty));
        boolean split = rows.stream().allMatch(row -> row.width() <= named || splitsNumber(row, named - 1));
        return usual <= named || (!blankTails && (someFit || split)) ? named : usual;
    }

    private static Set<CellKind> kindsOf(int column, List<Line> regular, @Nullable Line header) {
        Set<CellKind> kinds = EnumSet.noneOf(CellKind.class);
        regular.forEach(row -> kinds.add(kindOf(row.cell(column))));
        Heading heading = header == null ? Heading.NONE : Heading.of(header.text(column));
        if (heading.namesDate()) {
            kinds.add(CellKind.DATE);
        } else if ((heading.namesAmount() && !heading.namesDirection()) || heading.has(HeaderTerm.BALANCE)) {
            kinds.add(CellKind.NUMBER);
        } else if (regular.isEmpty()) {
            kinds.add(CellKind.TEXT);
        }
        return kinds;
    }

    private boolean splitsNumberAnywhere(Line line) {
        return IntStream.range(0, width)
                .anyMatch(column -> kinds.get(column).contains(CellKind.NUMBER) && splitsNumber(line, column));
    }

    /** In {@code RENT,-1,234.56} the comma may belong to the amount, and any guess could be wrong. */
    private boolean splitsNumber(Line line, int column) {
        return delimiter == Delimiter.COMMA
                && WHOLE_PART.matcher(line.text(column)).matches()
                && AFTER_COMMA.matcher(line.text(column + 1)).matches();
    }

    private int clash(int column, CellKind found) {
        return kinds.get(column).contains(found) ? 0 : 1;
    }

    private Line joined(Line line, int column, int extra) {
        List<Cell> cells = new ArrayList<>(line.cells());
        List<Cell> parts = cells.subList(column, column + extra + 1);
        String text = parts.stream()
                .map(Cell::text)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(delimiter == Delimiter.COMMA ? ", " : " "));
        parts.clear();
        cells.add(column, Cell.of(text));
        return new Line(line.number(), cells);
    }

    private static CellKind kindOf(Cell cell) {
        if (Cells.isBlank(cell.text())) {
            return CellKind.BLANK;
        }
        if (cell.date() != null) {
            return CellKind.DATE;
        }
        if (cell.numeral() != null) {
            return CellKind.NUMBER;
        }
        return Currencies.isCurrency(cell.text()) ? CellKind.CURRENCY : CellKind.TEXT;
    }

    private static int widest(List<Line> rows) {
        return rows.stream().mapToInt(Line::width).max().orElse(0);
    }
}
