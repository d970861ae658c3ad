package app.tiffin.statement.value;

import java.util.Locale;

/** A language of headers, and how its banks usually write. */
public record Language(String code, DecimalMark decimalMark, DateOrder dateOrder) {

    /** From a section of {@code headers.txt}, such as {@code de comma dmy}. */
    static Language parse(String section) {
        String[] parts = section.toUpperCase(Locale.ROOT).split(" ", -1);
        return new Language(parts[0], DecimalMark.valueOf(parts[1]), DateOrder.valueOf(parts[2]));
    }

    /** English is written everywhere, so it says nothing about a file's habits. */
    boolean tellsHabits() {
        return !code.equals("EN");
    }
}
