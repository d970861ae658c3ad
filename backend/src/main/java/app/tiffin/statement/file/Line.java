package app.tiffin.statement.file;

import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Spelling;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One record of the file, its cells tidied.
 *
 * @param number where it starts, from 1
 */
public record Line(int number, List<String> cells) {

    private static final int SHOWN_LENGTH = 1_000;
    private static final int CELLS_PER_FIGURE = 5;

    /** The cell, or nothing if the line is shorter or the column is absent (negative). */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public int width() {
        return cells.size();
    }

    public List<String> filled() {
        return cells.stream().filter(cell -> !Cells.isBlank(cell)).toList();
    }

    public String text() {
        return Cells.shortened(String.join(",", cells), SHOWN_LENGTH);
    }

    /** The first column that holds a date, or -1. */
    public int firstDate() {
        for (int column = 0; column < cells.size(); column++) {
            if (Dates.parse(cells.get(column)) != null) {
                return column;
            }
        }
        return -1;
    }

    /** Whether it has a date and, in another cell, a number. */
    public boolean looksLikeTransaction() {
        int date = firstDate();
        return date >= 0
                && IntStream.range(0, width())
                        .anyMatch(column -> column != date && Numeral.parse(cell(column)) != null);
    }

    /** Whether its words name a date column and, apart from that, an amount column. A wide one may hold a figure. */
    public boolean looksLikeHeader() {
        if (width() < 2 || cells.stream().filter(Line::isFigure).count() > width() / CELLS_PER_FIGURE) {
            return false;
        }
        List<Heading> headings = cells.stream().map(Heading::of).toList();
        return headings.stream().anyMatch(Heading::namesDate)
                && headings.stream().anyMatch(heading -> heading.namesAmount() && !heading.namesDate())
                && (holdsOnlyWords() || headings.stream().filter(Heading::exact).count() * 2 > width());
    }

    public boolean hasWords() {
        return cells.stream()
                .anyMatch(cell -> Cells.isWordy(cell) && !Currencies.isCurrency(cell) && Numeral.parse(cell) == null);
    }

    public boolean holdsOnlyWords() {
        return cells.stream().noneMatch(Line::isFigure);
    }

    /** The same for two headers that differ only in case, accents, punctuation or empty cells at the end. */
    public String spelling() {
        String keys = cells.stream().map(Spelling::key).collect(Collectors.joining(","));
        int end = keys.length();
        while (end > 0 && keys.charAt(end - 1) == ',') {
            end--;
        }
        return keys.substring(0, end);
    }

    private static boolean isFigure(String cell) {
        return Numeral.parse(cell) != null || Dates.parse(cell) != null;
    }
}
