package app.tiffin.statement.value;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An amount as a cell writes it. What {@code 3.000} is worth depends on the whole column, so the digits stay text.
 *
 * @param digits with their decimal and grouping marks
 * @param exact whether the digits are a plain number with a decimal point, whatever the file's mark
 */
public record Numeral(
        String digits, Marker marker, @Nullable String currency, boolean exact) {

    /** What the cell says about direction. */
    public enum Marker {
        NONE,
        PLUS,
        MINUS,
        CREDIT,
        DEBIT
    }

    private static final int LONGEST = 48;

    /** With a larger exponent it is a card or reference number that a spreadsheet has shortened. */
    private static final Pattern WITH_EXPONENT =
            Pattern.compile("[+-]?\\d+(?:[.,]\\d+[eE]\\+?0{0,2}[0-8]|(?:[.,]\\d+)?[eE][+-]0{0,2}[0-8])");

    /** Of a plain number, such as {@code -4.50}. */
    static Numeral exactly(String number) {
        boolean negative = number.startsWith("-");
        return new Numeral(negative ? number.substring(1) : number, negative ? Marker.MINUS : Marker.NONE, null, true);
    }

    /** The cell as an amount, or null if it is none under either decimal mark. */
    public static @Nullable Numeral parse(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = Cells.plain(cell);
        int start = 0;
        int end = text.length();
        while (start < end && !isDigit(text.charAt(start))) {
            start++;
        }
        while (end > start && !isDigit(text.charAt(end - 1))) {
            end--;
        }
        if (start == end) {
            return null;
        }
        if (startsWithDecimalMark(text, start)) {
            start--;
        }
        String digits = text.substring(start, end);
        if (!fits(digits, DecimalMark.POINT) && !fits(digits, DecimalMark.COMMA)) {
            return hasExponent(text) ? exactly(new BigDecimal(text.replace(',', '.')).toPlainString()) : null;
        }
        return Affixes.read(text.substring(0, start), digits, text.substring(end));
    }

    /** The value, negative for a minus or a DR, or null if the marks make no sense with this decimal mark. */
    public @Nullable BigDecimal value(DecimalMark filesMark) {
        DecimalMark mark = exact ? DecimalMark.POINT : filesMark;
        if (!exact && !fits(digits, mark)) {
            return null;
        }
        char[] plain = new char[digits.length()];
        int length = 0;
        for (int at = 0; at < digits.length(); at++) {
            char character = digits.charAt(at);
            if (isDigit(character) || character == mark.character()) {
                plain[length++] = isDigit(character) ? character : '.';
            }
        }
        BigDecimal value = new BigDecimal(plain, 0, length);
        return marker == Marker.MINUS || marker == Marker.DEBIT ? value.negate() : value;
    }

    /** The value by the mark that its digits prove, and else by this one. */
    public BigDecimal valueOr(DecimalMark mark) {
        return requireNonNull(value(requireNonNullElse(provenMark(), mark)));
    }

    /** The only decimal mark that the digits allow, if just one does. */
    public @Nullable DecimalMark provenMark() {
        boolean point = fits(digits, DecimalMark.POINT);
        if (exact || point == fits(digits, DecimalMark.COMMA)) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether it is worth something else under each mark, as {@code 3.000} is. */
    public boolean isAmbiguous() {
        return !exact && hasMark() && provenMark() == null;
    }

    public boolean hasMark() {
        return digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0;
    }

    /** Below zero for a minus or a DR. */
    public int signum() {
        return isZero() ? 0 : marker == Marker.MINUS || marker == Marker.DEBIT ? -1 : 1;
    }

    public boolean isZero() {
        for (int at = 0; at < digits.length(); at++) {
            if (digits.charAt(at) > '0' && digits.charAt(at) <= '9') {
                return false;
            }
        }
        return true;
    }

    /** Whether it is written as only money is: with decimals, a sign or a currency. */
    public boolean looksLikeMoney() {
        return hasMark() || marker != Marker.NONE || currency != null;
    }

    private static boolean hasExponent(String text) {
        return (text.indexOf('E') > 0 || text.indexOf('e') > 0)
                && WITH_EXPONENT.matcher(text).matches();
    }

    /** True of {@code -.5}, but not of {@code Rs.500}. */
    private static boolean startsWithDecimalMark(String text, int firstDigit) {
        boolean marked = firstDigit > 0 && (text.charAt(firstDigit - 1) == '.' || text.charAt(firstDigit - 1) == ',');
        return marked && (firstDigit == 1 || !Character.isLetter(text.charAt(firstDigit - 2)));
    }

    private static boolean fits(String digits, DecimalMark mark) {
        int decimal = digits.indexOf(mark.character());
        for (int at = decimal + 1; decimal >= 0 && at < digits.length(); at++) {
            if (!isDigit(digits.charAt(at))) {
                return false;
            }
        }
        return isWellGrouped(digits, decimal < 0 ? digits.length() : decimal, mark.other());
    }

    /** Groups have three digits, or two in the middle of an Indian lakh; the first has one to three. One sign parts them all. */
    private static boolean isWellGrouped(String digits, int end, DecimalMark grouping) {
        int groups = 0;
        int run = 0;
        char separator = 0;
        for (int at = 0; at < end; at++) {
            char character = digits.charAt(at);
            if (isDigit(character)) {
                run++;
                continue;
            }
            boolean separates = character == grouping.character() || " '’`".indexOf(character) >= 0;
            if (!separates
                    || (groups > 0 && character != separator)
                    || run > 3
                    || run < (groups == 0 ? 1 : 2)
                    || digits.charAt(0) == '0') {
                return false;
            }
            separator = character;
            groups++;
            run = 0;
        }
        return groups == 0 || run == 3;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }
}
