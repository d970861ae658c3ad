package app.tiffin.statement.value;

import java.util.Locale;

/**
 * A language of headers, and how its banks usually write.
 *
 * @param codePage its usual encoding before UTF-8
 * @param letters its usual letters beyond ASCII, in lower case; empty for scripts other than Latin
 */
public record Language(String code, String codePage, DecimalMark decimalMark, DateOrder dateOrder, String letters) {

    /** From a section of {@code headers.txt}, such as {@code de windows-1252 comma dmy äöüß}. */
    static Language parse(String section) {
        String[] parts = section.split(" ", -1);
        return new Language(
                parts[0],
                parts[1],
                DecimalMark.valueOf(parts[2].toUpperCase(Locale.ROOT)),
                DateOrder.valueOf(parts[3].toUpperCase(Locale.ROOT)),
                parts.length > 4 ? parts[4] : "");
    }

    /** English is written everywhere, so it says nothing about a file's habits. */
    public boolean tellsHabits() {
        return !code.equals("en");
    }
}
