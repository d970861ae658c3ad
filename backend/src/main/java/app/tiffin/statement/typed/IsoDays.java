package app.tiffin.statement.typed;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads {@code 20260314} and {@code 2026-03-14}. The day is the one written, whatever time and zone follow. */
public final class IsoDays {

    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2099;
    private static final int FIRST_SHORT_YEAR_OF_LAST_CENTURY = 70;

    private IsoDays() {}

    /** 1999 for 99, and 2026 for 26. */
    public static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < FIRST_SHORT_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
    }

    public static @Nullable LocalDate parse(String written) {
        int dash = written.startsWith("-", 4) ? 1 : 0;
        if (written.length() < 8 + 2 * dash) {
            return null;
        }
        try {
            int year = Integer.parseUnsignedInt(written, 0, 4, 10);
            int month = Integer.parseUnsignedInt(written, 4 + dash, 6 + dash, 10);
            int day = Integer.parseUnsignedInt(written, 6 + 2 * dash, 8 + 2 * dash, 10);
            return year < FIRST_YEAR || year > LAST_YEAR ? null : LocalDate.of(year, month, day);
        } catch (NumberFormatException | DateTimeException noDay) {
            return null;
        }
    }
}
