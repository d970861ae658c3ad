package app.tiffin.match;

import app.tiffin.text.Words;
import java.util.regex.Pattern;

/** Banks write one account's number in several ways: whole, as an IBAN, in groups, or with all but its end hidden. */
public final class AccountNumbers {

    private static final int FEWEST_DIGITS = 4;
    private static final Pattern HIDDEN_PART = Pattern.compile("(?is)^.*(?:[*•…#]|xx|\\.\\.)");

    private AccountNumbers() {}

    public static boolean areSame(String one, String other) {
        String first = shown(one);
        String second = shown(other);
        return first.equals(second)
                || (Math.min(first.length(), second.length()) >= FEWEST_DIGITS
                        && (first.endsWith(second) || second.endsWith(first)));
    }

    /** Enough to recognise it by, and no more. */
    public static String end(String number) {
        String shown = shown(number);
        return shown.substring(Math.max(0, shown.length() - FEWEST_DIGITS));
    }

    private static String shown(String number) {
        String shown = Words.fold(HIDDEN_PART.matcher(number).replaceFirst("")).replace(" ", "");
        return shown.isEmpty() ? number : shown.replaceFirst("^0+(?=.{4})", "");
    }
}
