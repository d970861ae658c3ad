package app.tiffin.statement;

/** The file may well be a statement, and an answer about its layout could make it readable. */
public class UnreadLayoutException extends UnreadableStatementException {

    public UnreadLayoutException(String message) {
        super(message);
    }
}
