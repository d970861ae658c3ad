package app.tiffin.statement.value;

import java.text.Normalizer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Small facts about a cell's text. */
public final class Cells {

    private static final int QUOTED_LENGTH = 60;
    private static final Pattern IBAN = Pattern.compile("[A-Z]{2}\\d{2}(?: ?[A-Z0-9]{4}){2,7}(?: ?[A-Z0-9]{1,3})?");

    /** Dutch names may begin with 't or 's. */
    private static final Pattern GUARD = Pattern.compile("'(?![tsTS][ -])[-=+@\\d\\p{Lu}]");

    private Cells() {}

    /** Whether the cell is empty, or holds the dash or slash that banks write for nothing. */
    public static boolean isBlank(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            char character = cell.charAt(at);
            if (character != '-' && character != '–' && character != '—' && character != '/') {
                return false;
            }
        }
        return true;
    }

    public static boolean hasDigit(String cell) {
        return has(cell, Character::isDigit);
    }

    public static boolean hasLetter(String cell) {
        return has(cell, Character::isLetter);
    }

    /** Whether the cell's last digits are two decimals. */
    public static boolean hasCents(String cell) {
        return cell.matches(".*[.,]\\d{2}\\D*");
    }

    /** Whether the cell is a number or an IBAN, which names nobody. */
    public static boolean isNumbering(String cell) {
        return !hasLetter(cell)
                || (cell.length() > 4
                        && Character.isDigit(cell.charAt(2))
                        && IBAN.matcher(cell).matches());
    }

    /** Whether the cell reads as words, not as a code or an account number. */
    public static boolean isWordy(String cell) {
        int run = 0;
        for (int at = 0; at < cell.length(); at++) {
            run = Character.isLetter(cell.charAt(at)) ? run + 1 : 0;
            if (run >= 3 || Letters.isUnspaced(cell.charAt(at))) {
                return cell.indexOf(' ') > 0
                        || cell.chars().filter(Character::isDigit).count() * 2 < cell.length();
            }
        }
        return false;
    }

    public static boolean isAscii(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (cell.charAt(at) > 0x7F) {
                return false;
            }
        }
        return true;
    }

    /** The text as it is however the file was saved: one space for any run of spaces, and accents composed. */
    public static String tidy(String cell) {
        if (isTidy(cell)) {
            return cell;
        }
        StringBuilder tidy = new StringBuilder(cell.length());
        for (int at = 0; at < cell.length(); at++) {
            char letter = cell.charAt(at);
            if (!isSpace(letter)) {
                tidy.append(letter);
            } else if (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' ') {
                tidy.append(' ');
            }
        }
        return Normalizer.normalize(tidy, Normalizer.Form.NFC).stripTrailing();
    }

    /** The text less the apostrophe that keeps a spreadsheet from taking it for a formula. */
    public static String unguarded(String text) {
        return text.startsWith("'") && GUARD.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    /** The cell in quotes, cut short enough for a message. */
    public static String quoted(String cell) {
        return "\"" + shortened(cell, QUOTED_LENGTH) + "\"";
    }

    public static String shortened(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "…";
    }

    /** Plain digits and signs for full-width ones, less the apostrophes that keep a spreadsheet from converting. */
    static String plain(String cell) {
        String plain = isAscii(cell) ? cell : Normalizer.normalize(cell, Normalizer.Form.NFKC);
        if (plain.length() < 2 || plain.charAt(0) != '\'') {
            return plain;
        }
        return plain.substring(1, plain.endsWith("'") ? plain.length() - 1 : plain.length());
    }

    private static boolean isTidy(String cell) {
        char previous = ' ';
        for (int at = 0; at < cell.length(); at++) {
            char letter = cell.charAt(at);
            if (letter < ' ' || letter > '~' || (letter == ' ' && previous == ' ')) {
                return false;
            }
            previous = letter;
        }
        return previous != ' ' || cell.isEmpty();
    }

    private static boolean isSpace(char letter) {
        boolean invisible = letter == 0xFEFF || letter == 0x200B || letter == 0x200E || letter == 0x200F;
        return Character.isSpaceChar(letter) || Character.isISOControl(letter) || invisible;
    }

    private static boolean has(String cell, IntPredicate test) {
        for (int at = 0; at < cell.length(); at++) {
            if (test.test(cell.charAt(at))) {
                return true;
            }
        }
        return false;
    }
}
