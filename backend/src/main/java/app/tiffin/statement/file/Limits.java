package app.tiffin.statement.file;

import app.tiffin.statement.UnreadableStatementException;

/** How much a file may hold. */
public final class Limits {

    public static final int BYTES = 50 * 1024 * 1024;
    public static final int ROWS = 500_000;
    static final int COLUMNS = 200;
    static final int FIELD_LENGTH = 64 * 1024;

    /** Leaves room for a header, a preamble and a footer around the most rows. */
    static final int LINES = ROWS + 1_000;

    private Limits() {}

    public static UnreadableStatementException tooLarge() {
        return new UnreadableStatementException("The file is larger than 50 MB. Export a shorter period.");
    }

    public static UnreadableStatementException tooManyRows() {
        return new UnreadableStatementException("The file has more than 500,000 rows. Export a shorter period.");
    }

    static UnreadableStatementException tooManyColumns(int line) {
        return new UnreadableStatementException(
                "Line " + line + " has more than 200 columns. Export the statement as CSV, with fewer columns.");
    }

    static UnreadableStatementException fieldTooLong(int line) {
        return new UnreadableStatementException(
                "Line " + line + " has a field of more than 64 KB. Shorten it, or export the statement again as CSV.");
    }
}
