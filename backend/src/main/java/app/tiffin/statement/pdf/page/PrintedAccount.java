package app.tiffin.statement.pdf.page;

import org.jspecify.annotations.Nullable;

/** What a file prints about the account of the rows below. Each part is null where it prints none. */
public record PrintedAccount(
        @Nullable String number, @Nullable String currency) {

    public static final PrintedAccount UNKNOWN = new PrintedAccount(null, null);

    private static final int KNOWN_DIGITS = 4;

    /** Whether the two cannot be one account. An IBAN holds the shorter number. */
    public boolean differsFrom(PrintedAccount other) {
        return (currency != null && other.currency != null && !currency.equals(other.currency))
                || (number != null
                        && other.number != null
                        && !holdsEnd(number, other.number)
                        && !holdsEnd(other.number, number));
    }

    /** This account, once the file has gone on to print the other. */
    public PrintedAccount then(PrintedAccount other) {
        return new PrintedAccount(
                other.number != null ? other.number : number, other.currency != null ? other.currency : currency);
    }

    private static boolean holdsEnd(String whole, String part) {
        String digits = part.replaceAll("\\D", "");
        return whole.replaceAll("\\D", "").contains(digits.substring(Math.max(0, digits.length() - KNOWN_DIGITS)));
    }
}
