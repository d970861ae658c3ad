package app.tiffin.statement.grid;

import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.Letters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One record of a file. A cell is empty if the line is too short for it, or its column is absent (negative). */
public final class Line {

    private static final int SHOWN_LENGTH = 1_000;
    private static final int CELLS_PER_FIGURE = 5;

    private final int number;
    private final Cell[] cells;

    public Line(int number, List<Cell> cells) {
        this.number = number;
        this.cells = cells.toArray(new Cell[0]);
    }

    public static Line of(int number, String... texts) {
        return new Line(number, Arrays.stream(texts).map(Cell::of).toList());
    }

    /** Where it starts, from 1. */
    public int number() {
        return number;
    }

    public Cell cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : Cell.EMPTY;
    }

    public String text(int column) {
        return cell(column).text();
    }

    public List<Cell> cells() {
        return List.of(cells);
    }

    public List<String> texts() {
        return Arrays.stream(cells).map(Cell::text).toList();
    }

    public int width() {
        return cells.length;
    }

    public List<String> filled() {
        return texts().stream().filter(cell -> !Cells.isBlank(cell)).toList();
    }

    public String text() {
        return Cells.shortened(String.join(",", texts()), SHOWN_LENGTH);
    }

    /** The first column that holds a date, or -1. */
    public int firstDate() {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column].date() != null) {
                return column;
            }
        }
        return -1;
    }

    /** Whether it has a date and, in another cell, a number. */
    public boolean looksLikeTransaction() {
        int date = firstDate();
        return date >= 0
                && IntStream.range(0, width()).anyMatch(column -> column != date && cells[column].numeral() != null);
    }

    /** Whether its words name a date column and, apart from that, an amount column. A wide one may hold a figure. */
    public boolean looksLikeHeader() {
        if (width() < 2 || Arrays.stream(cells).filter(Cell::isFigure).count() > width() / CELLS_PER_FIGURE) {
            return false;
        }
        List<Heading> headings = texts().stream().map(Heading::of).toList();
        return headings.stream().anyMatch(Heading::namesDate)
                && headings.stream().anyMatch(heading -> heading.namesAmount() && !heading.namesDate())
                && (holdsOnlyWords() || headings.stream().filter(Heading::exact).count() * 2 > width());
    }

    public boolean hasWords() {
        return Arrays.stream(cells)
                .anyMatch(cell ->
                        Cells.isWordy(cell.text()) && !Currencies.isCurrency(cell.text()) && cell.numeral() == null);
    }

    public boolean holdsOnlyWords() {
        return Arrays.stream(cells).noneMatch(Cell::isFigure);
    }

    public boolean mentionsSum() {
        return texts().stream().anyMatch(Cue::mentionsSum);
    }

    /** The same for two headers that differ only in case, accents, punctuation or empty cells at the end. */
    public String spelling() {
        String keys = texts().stream().map(Letters::key).collect(Collectors.joining(","));
        int end = keys.length();
        while (end > 0 && keys.charAt(end - 1) == ',') {
            end--;
        }
        return keys.substring(0, end);
    }

    public Line with(int column, Cell cell) {
        List<Cell> changed = new ArrayList<>(cells());
        changed.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.length), Cell.EMPTY));
        changed.set(column, cell);
        return new Line(number, changed);
    }
}
