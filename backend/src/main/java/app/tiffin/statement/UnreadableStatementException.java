package app.tiffin.statement;

/** The file is no statement that can be read. The message names the cause and says what to do. */
public class UnreadableStatementException extends RuntimeException {

    public UnreadableStatementException(String message) {
        super(message);
    }

    public static UnreadableStatementException empty() {
        return new UnreadableStatementException("The file is empty. Download the transactions again, as CSV.");
    }

    public static UnreadableStatementException noTransactions(Format format) {
        return new UnreadableStatementException(
                "The " + format + " file has no transactions. Download a period that has some.");
    }
}
