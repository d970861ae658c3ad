package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.WrittenDate;
import java.util.Objects;

/**
 * A line that is a transaction, before its date and amount are read.
 *
 * @param dateCell the cell that gives its date, which may stand on an earlier line
 */
record DatedLine(Line line, Cell dateCell, String description) {

    WrittenDate date() {
        return Objects.requireNonNull(dateCell.date());
    }
}
