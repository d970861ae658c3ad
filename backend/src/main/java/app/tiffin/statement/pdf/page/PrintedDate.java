package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date on a page.
 *
 * @param complete its text, with a leap year standing in where it has no year
 */
public record PrintedDate(String complete, WrittenDate written, boolean hasYear) {

    private static final String LEAP_YEAR = "2000";
    private static final Pattern THREE_NUMBERS = Pattern.compile(
            "\\d{1,4}([-/.] ?)\\d{1,2}\\1\\d{1,4}\\.?|\\d\\d \\d\\d (20)?\\d\\d|20\\d{6}|\\d{4}-\\d\\d-\\d\\dT.*");
    private static final Pattern TWO_NUMBERS =
            Pattern.compile("\\d{1,2}[-/]\\d{1,2}|\\d{1,2}\\.\\d\\d\\.?|\\d\\.\\d\\.");
    private static final Pattern TWO_NUMBERS_BESIDE_WORDS = Pattern.compile(".*\\d[/.]\\d.*");

    /** The date, if the text is one and nothing else. A page has no cells to say where one ends, so this is strict. */
    static @Nullable PrintedDate parse(String printed) {
        String text = ",:;)".indexOf(printed.charAt(printed.length() - 1)) < 0
                ? printed
                : printed.substring(0, printed.length() - 1);
        if (!Cells.hasLetter(text) || THREE_NUMBERS.matcher(text).matches()) {
            if (TWO_NUMBERS.matcher(text).matches()) {
                return of(text + (text.endsWith(".") ? "" : text.contains(".") ? "." : "/") + LEAP_YEAR, false);
            }
            return THREE_NUMBERS.matcher(text).matches() ? of(text, true) : null;
        }
        PrintedDate whole = of(text, true);
        if (whole != null || TWO_NUMBERS_BESIDE_WORDS.matcher(text).matches()) {
            return whole;
        }
        boolean yearFirst = text.contains("月") || text.contains("월");
        PrintedDate yearless = of(yearFirst ? LEAP_YEAR + "年" + text : text + " " + LEAP_YEAR, false);
        return yearless != null && yearless.written.isCertain() ? yearless : null;
    }

    private static @Nullable PrintedDate of(String complete, boolean hasYear) {
        WrittenDate written = Dates.parse(complete);
        return written == null ? null : new PrintedDate(complete, written, hasYear);
    }

    /** The day in this order, or null if there is none. With no year printed, it lies in a leap year. */
    public @Nullable LocalDate in(DateOrder order) {
        boolean monthFirst = !hasYear && order == DateOrder.YMD;
        return written.in(monthFirst ? DateOrder.MDY : order);
    }

    /** The day in this order. With no year printed, it lies in the twelve months up to {@code latest}. */
    public @Nullable LocalDate upTo(LocalDate latest, DateOrder order) {
        return hasYear ? in(order) : new PrintedDate(complete, written.upTo(latest), false).in(order);
    }

    /** Whether the two are spelt alike, as the dates of one column are. */
    public boolean resembles(PrintedDate other) {
        return hasYear == other.hasYear && Cells.hasLetter(complete) == Cells.hasLetter(other.complete);
    }
}
