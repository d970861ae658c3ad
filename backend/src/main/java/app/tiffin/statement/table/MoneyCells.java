package app.tiffin.statement.table;

import app.tiffin.statement.Delimiter;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.HeaderTerm;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Mends the cells under a header's words for money, where all the rows show the same habit. */
final class MoneyCells {

    private static final Pattern WHOLE = Pattern.compile("[-+]?[^\\d.,]{0,4}\\d{1,3}(\\.?\\d{3})*");
    private static final Pattern CENTS = Pattern.compile("\\d\\d[^\\d.,]{0,4}");
    private static final Pattern FIGURE = Pattern.compile("\\d([\\d.,' ]*\\d)?|[-+−()]");
    private static final int LONGEST_SIGN = 5;

    private MoneyCells() {}

    static List<Line> mended(Line header, List<Line> body, List<Line> sample, @Nullable Delimiter delimiter) {
        int[] columns = IntStream.range(0, header.width())
                .filter(at -> namesMoney(Heading.of(header.text(at))))
                .toArray();
        UnaryOperator<Line> joining = line -> withCentsJoined(line, columns, header.width());
        boolean split = delimiter == Delimiter.COMMA
                && sample.size() > 1
                && sample.stream().filter(line -> line.width() > header.width()).count() * 2 > sample.size()
                && sample.stream().map(joining).allMatch(line -> line.width() == header.width());
        List<Line> lines = split ? body.stream().map(joining).toList() : body;
        for (int column : columns) {
            String sign = unknownSign(sample, column);
            if (!sign.isEmpty()) {
                lines = lines.stream()
                        .map(line -> withoutSign(line, column, sign))
                        .toList();
            }
        }
        return lines;
    }

    private static boolean namesMoney(Heading heading) {
        return heading.has(HeaderTerm.BALANCE) || (heading.namesAmount() && !heading.namesDate());
    }

    /** A decimal comma with no quotes around it puts the cents in a cell of their own. */
    private static Line withCentsJoined(Line line, int[] columns, int width) {
        List<Cell> cells = new ArrayList<>(line.cells());
        for (int column : columns) {
            if (cells.size() > width
                    && WHOLE.matcher(cells.get(column).text()).matches()
                    && CENTS.matcher(cells.get(column + 1).text()).matches()) {
                cells.set(column, Cell.of(cells.get(column) + "," + cells.remove(column + 1)));
            }
        }
        return new Line(line.number(), cells);
    }

    /** What stands beside every figure of the column and keeps it from being a number: a currency that is in no list. */
    private static String unknownSign(List<Line> sample, int column) {
        List<String> signs = sample.stream()
                .map(line -> line.cell(column))
                .filter(cell -> Cells.hasDigit(cell.text()))
                .map(cell -> cell.isFigure()
                        ? ""
                        : FIGURE.matcher(cell.text()).replaceAll("").strip())
                .distinct()
                .toList();
        String sign = signs.size() == 1 ? signs.get(0) : "";
        return sign.length() <= LONGEST_SIGN && !sign.contains("%") ? sign : "";
    }

    private static Line withoutSign(Line line, int column, String sign) {
        Numeral numeral = Numeral.parse(line.text(column).replace(sign, "").strip());
        return numeral == null ? line : line.with(column, Cell.of(line.text(column), numeral));
    }
}
