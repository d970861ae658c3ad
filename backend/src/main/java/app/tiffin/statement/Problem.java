package app.tiffin.statement;

/**
 * A line that looks like a transaction but cannot be read.
 *
 * @param text its cells, joined by commas whatever the file's delimiter
 */
public record Problem(int line, String message, String text) {}
