package app.tiffin.statement.sheet;

import app.tiffin.statement.value.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;

/** Puts the value of each merged range where a table of single cells would have it. */
final class MergedCells {

    private record MergedRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {}

    private static final int RANGE_SIZE = 16;

    private final Workbook workbook;
    private final List<MergedRange> ranges = new ArrayList<>();

    MergedCells(Workbook workbook) {
        this.workbook = workbook;
    }

    void add(int firstRow, int firstColumn, int lastRow, int lastColumn) {
        boolean sound = firstColumn >= 0 && lastRow >= firstRow && lastColumn >= firstColumn;
        if (sound && (lastRow > firstRow || lastColumn > firstColumn)) {
            workbook.grow(RANGE_SIZE);
            ranges.add(new MergedRange(firstRow, firstColumn, lastRow, lastColumn));
        }
    }

    /** @param rows all of the given width */
    void resolve(NavigableMap<Integer, List<Cell>> rows, int width) {
        if (ranges.isEmpty()) {
            return;
        }
        int[] filled = new int[width];
        for (List<Cell> cells : rows.values()) {
            for (int column = 0; column < width; column++) {
                filled[column] += isEmpty(cells.get(column)) ? 0 : 1;
            }
        }
        for (MergedRange range : ranges) {
            List<Cell> top = rows.get(range.firstRow());
            if (top != null && range.firstColumn() < width) {
                int column = columnInUse(range, top, filled);
                Collections.swap(top, range.firstColumn(), column);
                for (List<Cell> below : rows.subMap(range.firstRow(), false, range.lastRow(), true)
                        .values()) {
                    workbook.grow(width);
                    copyDown(top, below, column);
                }
            }
        }
    }

    /** A heading that spans several columns belongs to the one that has the values. */
    private static int columnInUse(MergedRange range, List<Cell> top, int[] filled) {
        int best = range.firstColumn();
        if (filled[best] > 1 && top.stream().anyMatch(MergedCells::isAmount)) {
            return best;
        }
        for (int column = best + 1; column <= Math.min(range.lastColumn(), filled.length - 1); column++) {
            if (filled[column] > filled[best] && isEmpty(top.get(column))) {
                best = column;
            }
        }
        return best;
    }

    /**
     * Repeats a merged date or text on each row that has an amount, and a heading on both rows of a header. It never
     * repeats an amount, or fills the second row of one transaction, since either would double the transaction.
     */
    private static void copyDown(List<Cell> top, List<Cell> below, int column) {
        boolean alike =
                top.stream().anyMatch(MergedCells::isAmount) == below.stream().anyMatch(MergedCells::isAmount);
        if (alike && !isAmount(top.get(column)) && isEmpty(below.get(column))) {
            below.set(column, top.get(column));
        }
    }

    private static boolean isAmount(Cell cell) {
        return cell.numeral() != null && cell.date() == null;
    }

    private static boolean isEmpty(Cell cell) {
        return cell.text().isEmpty();
    }
}
