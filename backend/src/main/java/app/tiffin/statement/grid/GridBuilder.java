package app.tiffin.statement.grid;

import app.tiffin.statement.FileLimits;
import app.tiffin.statement.value.Cell;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the lines of a grid, and refuses those past a limit. */
public final class GridBuilder {

    private static final int FEWEST_SHARED = 1 << 10;
    private static final int MOST_SHARED = 1 << 16;
    private static final int LONGEST_FIGURE = 12;

    /** The hashes of short figures lie close together, and this multiplier spreads them. */
    private static final int SPREAD = 0x9E3779B1;

    private final List<Line> lines = new ArrayList<>();

    /** Cells seen lately, so that a date, an amount or a payee that repeats is held and parsed once. */
    private @Nullable Cell[] recent = new Cell[FEWEST_SHARED];

    public Cell cell(String text) {
        // Long texts seldom repeat, so they get few slots, and do not crowd out the figures.
        int slot = ((text.hashCode() * SPREAD) >>> Short.SIZE)
                & ((text.length() > LONGEST_FIGURE ? FEWEST_SHARED : recent.length) - 1);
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
        if (lines.size() == FEWEST_SHARED && recent.length < MOST_SHARED) {
            recent = new Cell[MOST_SHARED];
        }
        if (lines.size() > FileLimits.LINES) {
            throw FileLimits.tooManyRows();
        }
    }

    public Grid build() {
        return new Grid(lines, null, Grid.Ending.LINE_BREAK);
    }
}
