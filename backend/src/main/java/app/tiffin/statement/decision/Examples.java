package app.tiffin.statement.decision;

import app.tiffin.statement.value.Cells;
import java.time.LocalDate;
import java.util.Locale;

/** The user's own rows, as a question shows them. */
public final class Examples {

    private static final int DESCRIPTION_LENGTH = 40;

    private Examples() {}

    public static String of(String description, String reading) {
        return description.isEmpty() ? reading : Cells.shortened(description, DESCRIPTION_LENGTH) + ": " + reading;
    }

    static String inWords(LocalDate day) {
        return day.getDayOfMonth() + " " + capitalised(day.getMonth().name().toLowerCase(Locale.ROOT)) + " "
                + day.getYear();
    }

    public static String capitalised(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
