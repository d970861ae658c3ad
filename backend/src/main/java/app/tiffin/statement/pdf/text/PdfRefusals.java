package app.tiffin.statement.pdf.text;

import app.tiffin.statement.UnreadableStatementException;

/** Why a PDF cannot be read, and what to get instead. */
public final class PdfRefusals {

    private PdfRefusals() {}

    public static UnreadableStatementException noStatement() {
        return refusal("The PDF is no bank statement, or one with no transactions: it has no"
                + " table of dates and amounts. Download the account's statement, or");
    }

    public static UnreadableStatementException bill() {
        return refusal("The PDF is an invoice, a receipt or a payslip, and no bank statement."
                + " Download the account's statement, or");
    }

    static UnreadableStatementException scan() {
        return refusal("The PDF has no text: it is a scan or a picture." + " Download the bank's own PDF, or");
    }

    static UnreadableStatementException illegible() {
        return refusal("The PDF's fonts do not say which letters they draw, so it has no text to read. Download");
    }

    static UnreadableStatementException certificate() {
        return refusal("The PDF is locked with a certificate. Open it and save a copy without one, or download");
    }

    static UnreadableStatementException damaged() {
        return refusal("The PDF is damaged or cut off. Download it again, or");
    }

    static UnreadableStatementException tooManyPages() {
        return refusal("The PDF has more than 1,000 pages. Download a shorter period, or");
    }

    static UnreadableStatementException tooLarge() {
        return refusal("The PDF is too large once it is unpacked. Download a shorter period, or");
    }

    static UnreadableStatementException tooSlow() {
        return refusal("The PDF takes too long to read. Download a shorter period, or");
    }

    private static UnreadableStatementException refusal(String start) {
        return new UnreadableStatementException(start + " the transactions as CSV or OFX.");
    }
}
