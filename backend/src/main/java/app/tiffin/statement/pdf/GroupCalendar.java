package app.tiffin.statement.pdf;

import app.tiffin.statement.Question;
import app.tiffin.statement.decision.YearQuestion;
import app.tiffin.statement.pdf.PrintedPeriods.DateRange;
import app.tiffin.statement.pdf.page.PrintedDate;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.DateOrder;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * When the rows of one group of tables took place.
 *
 * @param latest rows with no year fall in the twelve months up to this day
 * @param question about the year, if the file leaves it open
 */
record GroupCalendar(
        LocalDate latest,
        @Nullable StatedPeriod period,
        @Nullable Question question) {

    /**
     * Reads it from the printed dates.
     *
     * @param near those beside the group's tables, which come first in a file of several statements
     * @param order of the rows' dates; where they name their months, the other dates may be in any
     */
    static GroupCalendar of(
            List<PrintedDate> dates,
            List<DateRange> near,
            List<DateRange> all,
            DateOrder order,
            @Nullable Integer year) {
        boolean named = dates.stream().allMatch(date -> date.written().isCertain());
        List<DateOrder> orders = named ? List.of(DateOrder.DMY, DateOrder.MDY) : List.of(order);
        LocalDate latest = null;
        StatedPeriod period = null;
        for (List<DateRange> ranges : List.of(near, all)) {
            for (DateOrder possible : orders) {
                period = period != null
                        ? period
                        : RowYears.period(dates, ranges.stream().distinct().toList(), possible);
                latest = latest != null || hasYears(dates) ? latest : RowYears.latestDay(dates, ranges, possible);
            }
            if (latest != null || (hasYears(dates) && period != null)) {
                break;
            }
        }
        if (hasYears(dates)) {
            LocalDate newest = dates.stream()
                    .map(date -> date.in(order))
                    .filter(Objects::nonNull)
                    .max(LocalDate::compareTo)
                    .orElse(LocalDate.EPOCH);
            return new GroupCalendar(newest, period, null);
        }
        if (year != null && latest == null) {
            return new GroupCalendar(RowYears.newestIn(year, dates, order), null, null);
        }
        return latest != null ? new GroupCalendar(latest, period, null) : asking(dates, order);
    }

    private static boolean hasYears(List<PrintedDate> dates) {
        return dates.stream().filter(PrintedDate::hasYear).count() * 2 > dates.size();
    }

    /** Today's date only decides which years are offered. */
    private static GroupCalendar asking(List<PrintedDate> dates, DateOrder order) {
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        LocalDate latest = RowYears.newestIn(today.getYear(), dates, order);
        boolean future = dates.stream()
                .flatMap(date -> Stream.ofNullable(date.upTo(latest, order)))
                .anyMatch(day -> day.isAfter(today));
        int last = today.getYear() - (future ? 1 : 0);
        return new GroupCalendar(
                RowYears.newestIn(last, dates, order),
                null,
                YearQuestion.of(
                        "The dates have no year, and the PDF does not settle it.", YearQuestion.yearsUpTo(last)));
    }
}
