package app.tiffin.statement;

/**
 * A line that is no booked transaction, such as a total or a pending charge.
 *
 * @param text its start, by which a reader can tell whether that is so
 */
public record Skipped(int line, String reason, String text) {

    public static final String ZERO_AMOUNT = "The amount is zero.";
}
