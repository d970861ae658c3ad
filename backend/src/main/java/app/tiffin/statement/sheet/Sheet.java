package app.tiffin.statement.sheet;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One sheet's cells, which may be set in any order. Rows count from 1 and columns from 0. */
public final class Sheet {

    /** What the place of a cell costs in memory, counted in letters. */
    private static final int CELL_SIZE = 3;

    private final Workbook workbook;
    private final String name;
    private final NavigableMap<Integer, List<Cell>> rows = new TreeMap<>();
    private final MergedCells merged;
    private int width;

    Sheet(Workbook workbook, String name) {
        this.workbook = workbook;
        this.name = name;
        merged = new MergedCells(workbook);
    }

    public void setText(int row, int column, String text) {
        if (text.length() > FileLimits.FIELD_LENGTH) {
            throw FileLimits.fieldTooLong(row);
        }
        set(row, column, workbook.cell(text));
    }

    public void setNumber(int row, int column, double value, CellFormat format) {
        String moment = Double.isFinite(value) ? workbook.moment(value, format) : "#NUM!";
        if (moment != null) {
            setText(row, column, moment);
            return;
        }
        BigDecimal number = StoredNumbers.meant(value, format.decimals());
        // A whole number may still be a date, such as 20260314.
        set(row, column, number.scale() == 0 ? workbook.cell(number.toPlainString()) : Cell.of(number));
    }

    /** Some writers mark any text as a number, and that stays text. */
    public void setNumber(int row, int column, String value, CellFormat format) {
        try {
            setNumber(row, column, Double.parseDouble(value), format);
        } catch (NumberFormatException text) {
            setText(row, column, value);
        }
    }

    /** A date and time in ISO 8601. A time alone comes on a day before the spreadsheet's calendar begins. */
    public void setMoment(int row, int column, String value) {
        int time = value.indexOf('T');
        if (time < 0) {
            setText(row, column, value);
        } else {
            setText(row, column, value.startsWith("1899") ? value.substring(time + 1) : value.substring(0, time));
        }
    }

    public void merge(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        merged.add(firstRow, firstColumn, lastRow, lastColumn);
    }

    /** Empties the sheet into lines of equal width, as saving it as CSV would write them. */
    SheetLines takeLines() {
        rows.values().forEach(cells -> widen(cells, width));
        merged.resolve(rows, width);
        List<Line> lines = new ArrayList<>(rows.size());
        for (var row = rows.pollFirstEntry(); row != null; row = rows.pollFirstEntry()) {
            lines.add(new Line(row.getKey(), row.getValue()));
        }
        return new SheetLines(name, workbook.withOwnDates(lines));
    }

    private void set(int row, int column, Cell cell) {
        if (cell.text().isEmpty()) {
            return;
        }
        if (column < 0 || column >= FileLimits.COLUMNS) {
            throw FileLimits.tooManyColumns(row);
        }
        long area = (long) width * rows.size();
        List<Cell> cells = rows.computeIfAbsent(row, absent -> new ArrayList<>(width));
        if (row < 1 || row > Workbook.LAST_ROW || rows.size() > FileLimits.LINES) {
            throw FileLimits.tooManyRows();
        }
        width = Math.max(width, column + 1);
        workbook.grow(cell.text().length() + CELL_SIZE * ((long) width * rows.size() - area));
        widen(cells, column + 1);
        cells.set(column, cell);
    }

    private static void widen(List<Cell> cells, int width) {
        while (cells.size() < width) {
            cells.add(Cell.EMPTY);
        }
    }
}
