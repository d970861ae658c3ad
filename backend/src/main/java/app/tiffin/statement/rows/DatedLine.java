package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.value.Cell;
import org.jspecify.annotations.Nullable;

/**
 * A line that may be a transaction.
 *
 * @param date the cell that gives its date
 */
record DatedLine(
        Line line, Cell date, String description, @Nullable Unbooked unbooked) {}
