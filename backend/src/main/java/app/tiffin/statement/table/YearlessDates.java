package app.tiffin.statement.table;

import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.WrittenDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Marks the cells that are dates with no year, which look like any text or number until their column is known. */
public final class YearlessDates {

    private YearlessDates() {}

    /** The grid itself, unless its rows have no year. */
    public static Grid marked(Grid grid) {
        List<Integer> columns =
                yearlessColumns(grid.lines().subList(0, Math.min(grid.lines().size(), TableFinder.WINDOW)));
        return columns.isEmpty()
                ? grid
                : grid.with(
                        grid.lines().stream().map(line -> marked(line, columns)).toList());
    }

    private static Line marked(Line line, List<Integer> columns) {
        Line dated = line;
        for (int column : columns) {
            WrittenDate date = line.cell(column).date() == null ? Dates.parseYearless(line.text(column)) : null;
            dated = date == null ? dated : dated.with(column, line.cell(column).withDate(date));
        }
        return dated;
    }

    /** A header says which columns hold dates. With no header, {@code 19.12} is taken as an amount. */
    private static List<Integer> yearlessColumns(List<Line> window) {
        long dated = window.stream().filter(Line::looksLikeTransaction).count();
        if (dated * 2 >= window.size()) {
            return List.of();
        }
        Optional<Line> header = window.stream().filter(Line::looksLikeHeader).findFirst();
        return IntStream.range(0, window.stream().mapToInt(Line::width).max().orElse(0))
                .filter(column -> header.isEmpty()
                        || Heading.of(header.get().text(column)).namesDate())
                .filter(column -> window.stream()
                                .filter(line -> isYearlessRow(line, column)
                                        && (header.isPresent()
                                                || line.cell(column).numeral() == null))
                                .count()
                        > dated)
                .boxed()
                .toList();
    }

    private static boolean isYearlessRow(Line line, int column) {
        return Dates.parseYearless(line.text(column)) != null
                && IntStream.range(0, line.width())
                        .anyMatch(other -> other != column && line.cell(other).numeral() != null);
    }
}
