package app.tiffin.statement.pdf;

import app.tiffin.statement.pdf.PrintedPeriods.DateRange;
import app.tiffin.statement.pdf.page.PrintedDate;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.DateOrder;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Places rows in time by the dates that the file prints around them. A notice or a due date may name another year. */
final class RowYears {

    private static final int DAYS_AFTER = 35;
    private static final int DAYS_BEFORE = 100;
    private static final int MOST_DAYS_IN_A_YEAR = 366;
    private static final int WEIGHT_OF_A_PERIOD = 3;

    /** A card lists some purchases under a day before its period. */
    private static final double SHARE_IN_PERIOD = 0.6;

    private RowYears() {}

    /** The shortest printed period that holds most of the rows, and after which there are none. */
    static @Nullable StatedPeriod period(List<PrintedDate> dates, List<DateRange> ranges, DateOrder order) {
        StatedPeriod best = null;
        for (DateRange range : ranges) {
            LocalDate from = range.from(order);
            LocalDate to = range.to(order);
            StatedPeriod period = from == null || to == null ? null : new StatedPeriod(from, to);
            if (period != null && (best == null || period.days() < best.days())) {
                List<LocalDate> days = days(dates, latestFor(period), order);
                boolean fits =
                        holdsMost(period, days, dates) && days.stream().noneMatch(day -> day.isAfter(period.to()));
                best = fits ? period : best;
            }
        }
        return best;
    }

    /** The rows fall in the twelve months up to this day. Null unless the printed dates near them clearly agree. */
    static @Nullable LocalDate latestDay(List<PrintedDate> dates, List<DateRange> ranges, DateOrder order) {
        Map<List<LocalDate>, Integer> votes = new HashMap<>();
        for (DateRange range : ranges) {
            LocalDate to = range.to(order);
            LocalDate from = range.from(order);
            if (to == null) {
                continue;
            }
            StatedPeriod period = new StatedPeriod(from == null ? to : from, to);
            List<LocalDate> days = days(dates, latestFor(period), order);
            StatedPeriod near = new StatedPeriod(period.from().minusDays(DAYS_BEFORE), latestFor(period));
            if (period.days() <= MOST_DAYS_IN_A_YEAR && !days.isEmpty() && holdsMost(near, days, dates)) {
                boolean holdsRows = from != null && holdsMost(period, days, dates);
                votes.merge(days, holdsRows ? WEIGHT_OF_A_PERIOD : 1, Integer::sum);
            }
        }
        List<Map.Entry<List<LocalDate>, Integer>> ranked = votes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
        boolean clear = ranked.size() == 1
                || (ranked.size() > 1
                        && ranked.get(0).getValue() >= 2 * ranked.get(1).getValue());
        return clear
                ? ranked.get(0).getKey().stream().max(Comparator.naturalOrder()).orElseThrow()
                : null;
    }

    /** The newest row's day in the given year: the one before the longest stretch of the year that has no row. */
    static LocalDate newestIn(int year, List<PrintedDate> dates, DateOrder order) {
        LocalDate end = LocalDate.of(year, 12, 31);
        List<LocalDate> days = days(dates, end, order).stream().sorted().toList();
        LocalDate newest = end;
        long longest = days.isEmpty()
                ? 0
                : ChronoUnit.DAYS.between(days.get(days.size() - 1), days.get(0).plusYears(1));
        for (int at = 1; at < days.size(); at++) {
            long gap = ChronoUnit.DAYS.between(days.get(at - 1), days.get(at));
            if (gap > Math.max(longest, DAYS_BEFORE)) {
                longest = gap;
                newest = days.get(at - 1);
            }
        }
        return newest;
    }

    private static LocalDate latestFor(StatedPeriod period) {
        return period.to().plusDays(Math.max(0, Math.min(DAYS_AFTER, (MOST_DAYS_IN_A_YEAR - period.days()) / 2)));
    }

    private static boolean holdsMost(StatedPeriod period, List<LocalDate> days, List<PrintedDate> dates) {
        return days.stream().filter(period::holds).count() >= dates.size() * SHARE_IN_PERIOD;
    }

    private static List<LocalDate> days(List<PrintedDate> dates, LocalDate latest, DateOrder order) {
        return dates.stream()
                .map(date -> date.upTo(latest, order))
                .filter(Objects::nonNull)
                .toList();
    }
}
