package app.tiffin.statement.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A date as a cell writes it. What {@code 03/04/2026} means depends on the whole column, so the parts stay apart.
 *
 * @param dotted whether dots separate the numbers, which month-first countries never do
 * @param latest for a date that is written with no year: it falls in the twelve months up to this day
 */
public record WrittenDate(
        int first,
        int second,
        int third,
        DateForm form,
        boolean dotted,
        @Nullable LocalDate latest) {

    public static final LocalDate LEAP_YEARS_END = LocalDate.of(2000, 12, 31);

    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2099;
    private static final int FIRST_SHORT_YEAR_OF_LAST_CENTURY = 70;

    /** How much the cell leaves open. */
    public enum DateForm {
        /** Year, month and day are known, and stand in that order. */
        CERTAIN,
        /** Day and month in either order, then the year. */
        YEAR_LAST,
        /** Three numbers of two digits: the year may also come first. */
        SHORT
    }

    WrittenDate(int first, int second, int third, DateForm form, boolean dotted) {
        this(first, second, third, form, dotted, null);
    }

    public static WrittenDate certain(int year, int month, int day) {
        return new WrittenDate(year, month, day, DateForm.CERTAIN, false);
    }

    /** The day when read in this order, or null if there is no such day. */
    public @Nullable LocalDate in(DateOrder order) {
        LocalDate day = asWritten(order);
        if (day == null || latest == null) {
            return day;
        }
        int year = latest.getYear() - (MonthDay.from(day).isAfter(MonthDay.from(latest)) ? 1 : 0);
        return day(year, day.getMonthValue(), day.getDayOfMonth());
    }

    public boolean hasYear() {
        return latest == null;
    }

    /** Its day and month alone. They lie in a leap year until {@link #upTo} places them. */
    public WrittenDate withoutYear() {
        return new WrittenDate(first, second, third, form, dotted, LEAP_YEARS_END);
    }

    /** If it has no year, its day and month in the twelve months up to the given day. */
    public WrittenDate upTo(LocalDate day) {
        return hasYear() ? this : new WrittenDate(first, second, third, form, dotted, day);
    }

    /** The day, up to the given one if it has no year. Who writes the year first then writes the month first. */
    public @Nullable LocalDate upTo(LocalDate day, DateOrder order) {
        return upTo(day).in(!hasYear() && order == DateOrder.YMD ? DateOrder.MDY : order);
    }

    /** The days of those that exist, from the oldest. */
    public static List<LocalDate> daysOf(List<WrittenDate> dates, LocalDate latest, DateOrder order) {
        return dates.stream()
                .map(date -> date.upTo(latest, order))
                .filter(Objects::nonNull)
                .sorted()
                .toList();
    }

    private @Nullable LocalDate asWritten(DateOrder order) {
        if (isCertain()) {
            return day(first, second, third);
        }
        return switch (order) {
            case DMY -> day(third, second, first);
            case MDY -> day(third, first, second);
            case YMD -> form == DateForm.SHORT ? day(first, second, third) : null;
        };
    }

    public boolean isCertain() {
        return form == DateForm.CERTAIN;
    }

    public boolean isPossible() {
        return in(DateOrder.DMY) != null || in(DateOrder.MDY) != null || in(DateOrder.YMD) != null;
    }

    private static @Nullable LocalDate day(int writtenYear, int month, int day) {
        int year = writtenYear < 100 ? fullYear(writtenYear) : writtenYear;
        if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) {
            return null;
        }
        return day <= Month.of(month).length(Year.isLeap(year)) ? LocalDate.of(year, month, day) : null;
    }

    /** 1999 for 99, and 2026 for 26. */
    public static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < FIRST_SHORT_YEAR_OF_LAST_CENTURY ? 2000 : 1900);
    }
}
