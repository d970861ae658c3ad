package app.tiffin.statement.typed;

import app.tiffin.statement.Format;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.value.Cells;

/** The words for what can be wrong with a file of named fields. */
public final class FaultMessages {

    public static final String CUT_OFF = "The file is cut off here, so rows may be missing. Download it again.";

    private FaultMessages() {}

    public static String amount(String written) {
        return written.isEmpty()
                ? "The amount is missing."
                : "The amount " + Cells.quoted(written) + " is not a number.";
    }

    public static String date(String written) {
        return written.isEmpty() ? "The date is missing." : "The date " + Cells.quoted(written) + " cannot be read.";
    }

    public static UnreadableStatementException noTransactions(Format format) {
        return new UnreadableStatementException(
                "The " + format + " file has no transactions. Download a period that has some.");
    }

    /** Refuses a file that holds nothing but investments, and says so of one that holds other accounts too. */
    public static void investments(boolean alone, StatementBuilder statement) {
        if (alone) {
            throw new UnreadableStatementException("The file is an investment statement, which Tiffin does not read."
                    + " Download the transactions of a bank account or a card instead.");
        }
        statement.warn("The file also holds an investment account, which was left out.");
    }
}
