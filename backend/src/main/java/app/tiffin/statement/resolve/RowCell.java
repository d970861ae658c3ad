package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Cell;
import java.util.List;
import java.util.stream.Stream;

/** A row's amount as written, with the text by which the user knows the row. */
public record RowCell(Cell cell, String description) {

    public static Stream<RowCell> amountsOf(List<PrintedEntry> entries) {
        return entries.stream()
                .flatMap(entry -> Stream.of(
                                entry.amount().figure(), entry.amount().second())
                        .map(cell -> new RowCell(cell, entry.description())));
    }
}
