package app.tiffin.statement.value;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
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

    static WrittenDate certain(int year, int month, int day) {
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

    /** This day and month, in the twelve months up to the given day. */
    public WrittenDate upTo(LocalDate day) {
        return new WrittenDate(first, second, third, form, dotted, day);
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

    boolean isPossible() {
        return in(DateOrder.DMY) != null || in(DateOrder.MDY) != null || in(DateOrder.YMD) != null;
    }

    private static @Nullable LocalDate day(int writtenYear, int month, int day) {
        int year = writtenYear < 100 ? Years.full(writtenYear) : writtenYear;
        if (!Years.isPlausible(year) || month < 1 || month > 12 || day < 1) {
            return null;
        }
        return day <= Month.of(month).length(Year.isLeap(year)) ? LocalDate.of(year, month, day) : null;
    }
}
