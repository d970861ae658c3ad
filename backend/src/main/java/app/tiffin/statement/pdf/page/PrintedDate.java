package app.tiffin.statement.pdf.page;

import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.WrittenDate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date on a page.
 *
 * @param named whether its month is written in letters
 */
public record PrintedDate(WrittenDate written, boolean named) {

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
        if (TWO_NUMBERS.matcher(text).matches()) {
            return of(text + (text.endsWith(".") ? "" : text.contains(".") ? "." : "/") + LEAP_YEAR, false);
        }
        boolean worded = Cells.hasLetter(text);
        PrintedDate whole = worded || THREE_NUMBERS.matcher(text).matches() ? of(text, true) : null;
        if (whole != null || !worded || TWO_NUMBERS_BESIDE_WORDS.matcher(text).matches()) {
            return whole;
        }
        WrittenDate yearless = Dates.parseYearless(text);
        return yearless != null && yearless.isCertain() ? new PrintedDate(yearless, true) : null;
    }

    /** The date that a day and a month make with a year, if the token is no more than those. */
    static @Nullable PrintedDate withYear(PageToken day, String year) {
        if (year.length() != LEAP_YEAR.length() || !year.startsWith("20")) {
            return null;
        }
        boolean wraps = day.date() == null
                ? day.text().matches(".{3,6}[-/]")
                : !day.date().written.hasYear();
        return wraps && !day.money() ? of(day.text() + " " + year, true) : null;
    }

    private static @Nullable PrintedDate of(String complete, boolean hasYear) {
        WrittenDate written = Dates.parse(complete);
        return written == null
                ? null
                : new PrintedDate(hasYear ? written : written.withoutYear(), Cells.hasLetter(complete));
    }

    /** One that is spelt like this one, for a day that no calendar has. */
    public PrintedDate impossible() {
        WrittenDate none = WrittenDate.certain(0, 0, 0);
        return new PrintedDate(written.hasYear() ? none : none.withoutYear(), named);
    }

    /** Whether the two are spelt alike, as the dates of one column are. */
    public boolean resembles(PrintedDate other) {
        return written.hasYear() == other.written.hasYear() && named == other.named;
    }
}
