package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.WrittenDate;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A line that is a transaction, before its date and amount are read.
 *
 * @param dateCell the cell that gives its date
 * @param unbooked why it is left out unless it moves the balance; null for a line that nothing marks
 */
record DatedLine(
        Line line,
        Cell dateCell,
        String description,
        @Nullable String unbooked) {

    WrittenDate date() {
        return Objects.requireNonNull(dateCell.date());
    }
}
