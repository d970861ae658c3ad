package app.tiffin.statement.rows;

import app.tiffin.statement.file.Line;
import app.tiffin.statement.value.WrittenDate;

/** A line that is a booked transaction, before its date and amount are read. */
public record Entry(Line line, WrittenDate date, String description) {}
