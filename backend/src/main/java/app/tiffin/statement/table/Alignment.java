package app.tiffin.statement.table;

import app.tiffin.statement.file.Delimiter;
import app.tiffin.statement.file.Line;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Term;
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

    private enum Kind {
        BLANK,
        DATE,
        NUMBER,
        CURRENCY,
        TEXT
    }

    private static final Pattern WHOLE_PART = Pattern.compile("[^\\p{L}\\d]{0,3}\\d{1,3}(\\.\\d{3})*|-?\\d+");
    private static final Pattern AFTER_COMMA = Pattern.compile("(\\d{1,2}|\\d{3}(\\.\\d+)?)[^\\p{L}\\d]{0,2}");

    private final Delimiter delimiter;
    private final int width;
    private final List<Set<Kind>> kinds;

    Alignment(@Nullable Line header, List<Line> rows, Delimiter delimiter) {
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
        if (extra <= 0) {
            return line;
        }
        if (splitsNumberAnywhere(line)) {
            return null;
        }
        List<Kind> found = line.cells().stream().map(Alignment::kindOf).toList();
        List<Kind> tail = found.subList(width, found.size());
        boolean blankTail = tail.stream().allMatch(Kind.BLANK::equals);
        int clashes = IntStream.range(0, width)
                .map(column -> clash(column, found.get(column)))
                .sum();
        int joinAt = -1;
        int fewest = blankTail ? clashes : clashes + 1;
        // Moving the join leftwards shifts one more cell each time.
        for (int column = width - 1; column >= 0; column--) {
            clashes -= clash(column, found.get(column));
            if (kinds.get(column).contains(Kind.TEXT) && clashes < fewest) {
                joinAt = column;
                fewest = clashes;
            }
            clashes += clash(column, found.get(column + extra));
        }
        if (joinAt >= 0) {
            return joined(line, joinAt, extra);
        }
        return tail.contains(Kind.NUMBER) ? null : line;
    }

    /** A line with no words may be a balance, which has a width of its own. */
    private static int widthOfWorded(List<Line> rows) {
        List<Line> worded = rows.stream().filter(Line::hasWords).toList();
        return TableFinder.commonest(worded.isEmpty() ? rows : worded, Line::width);
    }

    /** Rows that all outgrow their header have columns without a name, unless the excess is half of an amount. */
    private int widthUnder(Line header, List<Line> rows) {
        int usual = TableFinder.commonest(rows, Line::width);
        int named = header.width();
        boolean someFit = rows.stream().anyMatch(row -> row.width() == named);
        boolean blankTails =
                rows.stream().allMatch(row -> row.cells().stream().skip(named).allMatch(String::isEmpty));
        boolean split = rows.stream().allMatch(row -> row.width() <= named || splitsNumber(row, named - 1));
        return usual <= named || (!blankTails && (someFit || split)) ? named : usual;
    }

    private static Set<Kind> kindsOf(int column, List<Line> regular, @Nullable Line header) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        regular.forEach(row -> kinds.add(kindOf(row.cell(column))));
        Heading heading = header == null ? Heading.NONE : Heading.of(header.cell(column));
        if (heading.namesDate()) {
            kinds.add(Kind.DATE);
        } else if ((heading.namesAmount() && !heading.namesDirection()) || heading.has(Term.BALANCE)) {
            kinds.add(Kind.NUMBER);
        } else if (regular.isEmpty()) {
            kinds.add(Kind.TEXT);
        }
        return kinds;
    }

    private boolean splitsNumberAnywhere(Line line) {
        return IntStream.range(0, width)
                .anyMatch(column -> kinds.get(column).contains(Kind.NUMBER) && splitsNumber(line, column));
    }

    /** In {@code RENT,-1,234.56} the comma may belong to the amount, and any guess could be wrong. */
    private boolean splitsNumber(Line line, int column) {
        return delimiter == Delimiter.COMMA
                && WHOLE_PART.matcher(line.cell(column)).matches()
                && AFTER_COMMA.matcher(line.cell(column + 1)).matches();
    }

    private int clash(int column, Kind found) {
        return kinds.get(column).contains(found) ? 0 : 1;
    }

    private Line joined(Line line, int column, int extra) {
        List<String> cells = new ArrayList<>(line.cells());
        List<String> parts = cells.subList(column, column + extra + 1);
        String text = parts.stream()
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(delimiter == Delimiter.COMMA ? ", " : " "));
        parts.clear();
        cells.add(column, text);
        return new Line(line.number(), cells);
    }

    private static Kind kindOf(String cell) {
        if (Cells.isBlank(cell)) {
            return Kind.BLANK;
        }
        if (Dates.parse(cell) != null) {
            return Kind.DATE;
        }
        if (Numeral.parse(cell) != null) {
            return Kind.NUMBER;
        }
        return Currencies.isCurrency(cell) ? Kind.CURRENCY : Kind.TEXT;
    }
}
