package app.tiffin.statement.grid;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.value.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the lines of a grid, and refuses those past a limit. */
public final class GridBuilder {

    private static final int SHARED_CELLS = 1 << 14;

    private final List<Line> lines = new ArrayList<>();

    /** Cells seen lately, so that a date or a payee that repeats is held and parsed once. */
    private final @Nullable Cell[] recent = new Cell[SHARED_CELLS];

    public Cell cell(String text) {
        int slot = text.hashCode() & (SHARED_CELLS - 1);
        Cell cell = recent[slot];
        if (cell == null || !cell.text().equals(text)) {
            cell = Cell.of(text);
            recent[slot] = cell;
        }
        return cell;
    }

    /**
     * Adds a line, unless it is empty.
     *
     * @param number from 1, and rising; a line's text continues only on the very next number
     */
    public void add(int number, List<Cell> cells) {
        int filled = 0;
        for (int column = 0; column < cells.size(); column++) {
            int length = cells.get(column).text().length();
            if (length > FileLimits.FIELD_LENGTH) {
                throw FileLimits.fieldTooLong(number);
            }
            filled = length > 0 ? column + 1 : filled;
        }
        if (filled > FileLimits.COLUMNS) {
            throw FileLimits.tooManyColumns(number);
        }
        if (filled > 0) {
            lines.add(new Line(number, cells));
        }
        if (lines.size() > FileLimits.LINES) {
            throw FileLimits.tooManyRows();
        }
    }

    public Grid build() {
        return new Grid(lines, null, Grid.Ending.LINE_BREAK);
    }
}
