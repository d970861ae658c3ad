package app.tiffin.statement.decision;

import app.tiffin.statement.value.Cell;

/** A row's date or amount as written, with the text by which the user knows the row. */
public record RowCell(Cell cell, String description) {}
