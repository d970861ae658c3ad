package app.tiffin.statement;

/** How much a file may hold. */
public final class FileLimits {

    public static final int BYTES = 50 * 1024 * 1024;
    public static final int ROWS = 500_000;
    public static final int COLUMNS = 200;
    public static final int FIELD_LENGTH = 64 * 1024;

    /** Leaves room for a header, a preamble and a footer around the most rows. */
    public static final int LINES = ROWS + 1_000;

    /** How deep the elements of XML, OFX or HTML may lie within each other. */
    public static final int NESTING = 100;

    private FileLimits() {}

    public static UnreadableStatementException nestedTooDeep() {
        return new UnreadableStatementException(
                "The file's elements are nested more than 100 deep, as no statement's are. Download it again.");
    }

    /** A DTD can name other files, or grow without bound as it is read. */
    public static UnreadableStatementException documentType() {
        return new UnreadableStatementException(
                "The file has a DTD (a DOCTYPE line), which is unsafe to read. Download it again, or remove that line.");
    }

    public static UnreadableStatementException tooLarge() {
        return new UnreadableStatementException("The file is larger than 50 MB. Export a shorter period.");
    }

    public static UnreadableStatementException tooManyRows() {
        return new UnreadableStatementException("The file has more than 500,000 rows. Export a shorter period.");
    }

    public static UnreadableStatementException tooManyColumns(int line) {
        return new UnreadableStatementException(
                "Line " + line + " has more than 200 columns. Export the statement with fewer columns.");
    }

    public static UnreadableStatementException fieldTooLong(int line) {
        return new UnreadableStatementException(
                "Line " + line + " has a field of more than 64 KB. Shorten it, or export the statement again.");
    }
}
