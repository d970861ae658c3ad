package app.tiffin.statement.sheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a spreadsheet shows a number. Only this tells a date from an amount.
 *
 * @param decimals how many are always shown
 */
public record CellFormat(Shown shown, int decimals) {

    /** What the number stands for. */
    public enum Shown {
        NUMBER,
        DAY,
        TIME
    }

    public static final CellFormat GENERAL = new CellFormat(Shown.NUMBER, 0);

    /** Quoted and escaped text, padding, colours and locales, and the letters of words that are no codes. */
    private static final Pattern LITERAL =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard|[ap]m?/[ap]m?");

    private static final Pattern DECIMALS = Pattern.compile("[0#]\\.(0+)");

    /** The format with this number: the one that the file spells out, or else the built-in one. */
    public static CellFormat of(int id, @Nullable String code) {
        if (code != null && !code.isEmpty()) {
            return spelled(LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll(""));
        }
        return switch (id) {
            case 2, 4, 7, 8, 39, 40, 43, 44 -> new CellFormat(Shown.NUMBER, 2);
            case 18, 19, 20, 21, 32, 33, 45, 46, 47 -> new CellFormat(Shown.TIME, 0);
            default -> isBuiltInDay(id) ? new CellFormat(Shown.DAY, 0) : GENERAL;
        };
    }

    /** The western formats, the East Asian ones in two ranges, and the Thai ones. */
    private static boolean isBuiltInDay(int id) {
        return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    }

    private static CellFormat spelled(String codes) {
        Matcher decimals = DECIMALS.matcher(codes);
        if (decimals.find()) {
            return new CellFormat(Shown.NUMBER, decimals.group(1).length());
        }
        if (codes.contains("#")) {
            return GENERAL;
        }
        if (codes.contains("d") || codes.contains("y")) {
            return new CellFormat(Shown.DAY, 0);
        }
        return codes.contains(":") ? new CellFormat(Shown.TIME, 0) : GENERAL;
    }
}
