package app.tiffin.statement.value;

import app.tiffin.statement.value.Numeral.Marker;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What stands around an amount's digits: signs, brackets, a currency, CR or DR. */
final class Affixes {

    /** Hyphens, dashes, the true minus, and the triangles of Japanese bookkeeping. */
    private static final String MINUSES = "-−–—‐‒△▲";

    private static final Pattern NO_CENTS = Pattern.compile("^[.,](?:[-–—]{1,2}|$)");
    private static final Pattern WORD = Pattern.compile("[^\\s()+" + "\\" + MINUSES + "]+");
    private static final Set<String> CREDITS = Set.of("cr", "c", "h", "crdt", "credit");
    private static final Set<String> DEBITS = Set.of("dr", "db", "d", "s", "dbit", "debit");

    private Affixes() {}

    /** The amount, or null if the affixes are not those of one. */
    static @Nullable Numeral read(String before, String digits, String after) {
        if (after.isEmpty() && (before.isEmpty() || before.equals("-"))) {
            return new Numeral(digits, before.isEmpty() ? Marker.NONE : Marker.MINUS, null, false);
        }
        if (before.startsWith("--") && !before.startsWith("---")) {
            // A program has put a minus before a negative number.
            return read("+" + before.substring(2), digits, after);
        }
        // In "12,-" the dash stands for the cents and is no minus.
        String affixes = before + " " + NO_CENTS.matcher(after).replaceFirst("");
        Marker marker = signIn(affixes);
        String currency = null;
        Matcher words = WORD.matcher(affixes);
        while (marker != null && words.find()) {
            Marker stated = directionOf(words.group(), words.start() > before.length());
            if (stated != Marker.NONE) {
                marker = stated;
            } else if (Currencies.isCurrency(words.group())) {
                currency = currency == null ? Currencies.code(words.group()) : currency;
            } else {
                return null;
            }
        }
        return marker == null ? null : new Numeral(digits, marker, currency, false);
    }

    private static @Nullable Marker signIn(String affixes) {
        long minuses = affixes.chars()
                .filter(character -> MINUSES.indexOf(character) >= 0)
                .count();
        boolean plus = affixes.contains("+");
        boolean bracketed = affixes.contains("(");
        if (minuses + (plus ? 1 : 0) > 1 || bracketed != affixes.contains(")")) {
            return null;
        }
        if (minuses == 1 || bracketed) {
            return Marker.MINUS;
        }
        return plus ? Marker.PLUS : Marker.NONE;
    }

    /** A single letter is a flag only after the digits: "C123" is a reference. */
    private static Marker directionOf(String word, boolean afterDigits) {
        String flag = word.toLowerCase(Locale.ROOT).replace(".", "");
        if (flag.length() == 1 && !afterDigits) {
            return Marker.NONE;
        }
        if (CREDITS.contains(flag)) {
            return Marker.CREDIT;
        }
        return DEBITS.contains(flag) ? Marker.DEBIT : Marker.NONE;
    }
}
