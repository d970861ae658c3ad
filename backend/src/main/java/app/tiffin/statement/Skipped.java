package app.tiffin.statement;

/** A line that is no booked transaction, such as a total or a pending charge. */
public record Skipped(int line, String reason) {}
