package app.tiffin.statement.typed;

import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Reads {@code 20260314} and {@code 2026-03-14}. The day is the one written, whatever time and zone follow. */
public final class IsoDays {

    private IsoDays() {}

    public static @Nullable LocalDate parse(String written) {
        int dash = written.startsWith("-", 4) ? 1 : 0;
        if (written.length() < 8 + 2 * dash) {
            return null;
        }
        try {
            int year = Integer.parseUnsignedInt(written, 0, 4, 10);
            int month = Integer.parseUnsignedInt(written, 4 + dash, 6 + dash, 10);
            int day = Integer.parseUnsignedInt(written, 6 + 2 * dash, 8 + 2 * dash, 10);
            return year < 100 ? null : WrittenDate.certain(year, month, day).in(DateOrder.YMD);
        } catch (NumberFormatException noDay) {
            return null;
        }
    }
}
