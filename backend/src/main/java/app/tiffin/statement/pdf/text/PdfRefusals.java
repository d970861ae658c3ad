package app.tiffin.statement.pdf.text;

import app.tiffin.statement.UnreadableStatementException;

/** Why a PDF cannot be read, and what to get instead. */
public final class PdfRefusals {

    private static final String OTHER_FORMAT = "the transactions as CSV or OFX.";

    private PdfRefusals() {}

    public static UnreadableStatementException noStatement() {
        return new UnreadableStatementException("The PDF is no bank statement, or one with no transactions: it has no"
                + " table of dates and amounts. Download the account's statement, or " + OTHER_FORMAT);
    }

    public static UnreadableStatementException bill() {
        return new UnreadableStatementException("The PDF is an invoice, a receipt or a payslip, and no bank statement."
                + " Download the account's statement, or " + OTHER_FORMAT);
    }

    static UnreadableStatementException scan() {
        return new UnreadableStatementException(
                "The PDF has no text: it is a scan or a picture." + " Download the bank's own PDF, or " + OTHER_FORMAT);
    }

    static UnreadableStatementException illegible() {
        return new UnreadableStatementException(
                "The PDF's fonts do not say which letters they draw, so it has no text to read. Download "
                        + OTHER_FORMAT);
    }

    static UnreadableStatementException password() {
        return new UnreadableStatementException(
                "The PDF needs a password." + " Open it and save a copy without one, or download " + OTHER_FORMAT);
    }

    static UnreadableStatementException damaged() {
        return new UnreadableStatementException("The PDF is damaged or cut off. Download it again, or " + OTHER_FORMAT);
    }

    static UnreadableStatementException tooManyPages() {
        return new UnreadableStatementException(
                "The PDF has more than 1,000 pages. Download a shorter period, or " + OTHER_FORMAT);
    }

    static UnreadableStatementException tooLarge() {
        return new UnreadableStatementException(
                "The PDF is too large once it is unpacked. Download a shorter period, or " + OTHER_FORMAT);
    }

    static UnreadableStatementException tooSlow() {
        return new UnreadableStatementException(
                "The PDF takes too long to read. Download a shorter period, or " + OTHER_FORMAT);
    }
}
