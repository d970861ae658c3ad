package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.UnreadLayoutException;
import app.tiffin.statement.title.PrintedPeriod;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives years to rows that have none, by the dates printed around them. A notice or a due date may name another year. */
public final class RowYears {

    private static final int DAYS_BEFORE = 100;
    private static final int WEIGHT_OF_A_PERIOD = 3;
    private static final int YEARS_OFFERED = 3;

    private RowYears() {}

    /** For each part, the day up to which its rows fall, within twelve months. */
    static List<LocalDate> latestDays(List<StatementPart> parts, DateOrder order, StatementBuilder statement) {
        List<LocalDate> days = new ArrayList<>();
        List<Integer> open = new ArrayList<>();
        List<WrittenDate> openDates = new ArrayList<>();
        for (StatementPart part : parts) {
            boolean whole = part.entries().stream().allMatch(RowYears::hasYear);
            LocalDate newest = whole ? LocalDate.EPOCH : newestDay(datesOf(part.entries()), part, order);
            if (newest == null) {
                open.add(days.size());
                openDates.addAll(datesOf(part.entries()));
            }
            days.add(requireNonNullElse(newest, LocalDate.EPOCH));
        }
        Integer answer = statement.answers().year();
        if (!open.isEmpty()) {
            int year = answer != null ? answer : ask(openDates, parts.get(open.get(0)), order, statement);
            open.forEach(at -> days.set(at, newestIn(year, openDates, order)));
        } else if (answer != null && !days.isEmpty()) {
            int years = answer - Collections.max(days).getYear();
            days.replaceAll(day -> day.plusYears(years));
        }
        return days;
    }

    private static boolean hasYear(PrintedEntry entry) {
        WrittenDate date = entry.date().date();
        return date == null ? !entry.date().equals(Cell.EMPTY) : date.hasYear();
    }

    /** The newest row's day. Null unless the printed dates near the rows clearly agree. */
    public static @Nullable LocalDate newestDay(List<WrittenDate> dates, List<PrintedPeriod> periods, DateOrder order) {
        Map<LocalDate, Integer> votes = new HashMap<>();
        for (PrintedPeriod printed : periods) {
            StatedPeriod period = printed.in(order);
            if (period != null && !period.exceedsAYear()) {
                List<LocalDate> days = WrittenDate.daysOf(dates, period.latest(), order);
                if (new StatedPeriod(period.from().minusDays(DAYS_BEFORE), period.latest())
                        .holdsMost(days, dates.size())) {
                    votes.merge(
                            Collections.max(days),
                            period.holdsMost(days, dates.size()) && period.days() > 1 ? WEIGHT_OF_A_PERIOD : 1,
                            Integer::sum);
                }
            }
        }
        return votes.entrySet().stream()
                .filter(best -> votes.entrySet().stream()
                        .allMatch(other -> other.equals(best) || best.getValue() >= 2 * other.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** The different dates of these entries. */
    public static List<WrittenDate> datesOf(List<PrintedEntry> entries) {
        return entries.stream()
                .map(entry -> entry.date().date())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A date that has its year shows that of the others, if nothing around them does. */
    private static @Nullable LocalDate newestDay(List<WrittenDate> dates, StatementPart part, DateOrder order) {
        List<PrintedPeriod> own = dates.stream()
                .filter(WrittenDate::hasYear)
                .map(PrintedPeriod::day)
                .toList();
        if (own.size() == dates.size()) {
            return WrittenDate.daysOf(dates, LocalDate.EPOCH, order).stream()
                    .reduce(LocalDate.EPOCH, (older, newer) -> newer);
        }
        for (List<PrintedPeriod> periods :
                Stream.concat(part.periods().stream(), Stream.of(own)).toList()) {
            for (DateOrder each : PrintedPeriod.orders(dates, order)) {
                LocalDate newest = newestDay(dates, periods, each);
                if (newest != null) {
                    return newest;
                }
            }
        }
        // A year alone does not say on which side of New Year it lies.
        LocalDate newest = part.year() == null ? null : newestIn(part.year(), dates, order);
        return newest != null
                        && WrittenDate.daysOf(dates, newest, order).stream()
                                .allMatch(day -> day.getYear() == newest.getYear())
                ? newest
                : null;
    }

    /** Today's date only decides which years are offered. */
    private static int ask(List<WrittenDate> dates, StatementPart part, DateOrder order, StatementBuilder statement) {
        if (part.periods().stream()
                .limit(1)
                .flatMap(List::stream)
                .map(period -> period.in(order))
                .anyMatch(period -> period != null && period.exceedsAYear())) {
            throw new UnreadLayoutException(
                    "The dates have no year, and the file covers more than one. Export a year at a time.");
        }
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        int last = today.getYear() - (newestIn(today.getYear(), dates, order).isAfter(today) ? 1 : 0);
        statement.ask(new Question(
                Answers.YEAR,
                "The dates have no year, and the file does not settle it. In which year is the newest row?",
                IntStream.range(0, YEARS_OFFERED)
                        .mapToObj(ago -> String.valueOf(last - ago))
                        .map(year -> new Question.PossibleAnswer(year, year, List.of()))
                        .toList()));
        return last;
    }

    /** The newest row's day in the given year: the one before the longest stretch of the year that has no row. */
    private static LocalDate newestIn(int year, List<WrittenDate> dates, DateOrder order) {
        LocalDate end = LocalDate.of(year, 12, 31);
        List<LocalDate> days = WrittenDate.daysOf(dates, end, order);
        LocalDate newest = days.isEmpty() ? end : days.get(days.size() - 1);
        long longest =
                days.isEmpty() ? 0 : ChronoUnit.DAYS.between(newest, days.get(0).plusYears(1));
        for (int at = 1; at < days.size(); at++) {
            long gap = ChronoUnit.DAYS.between(days.get(at - 1), days.get(at));
            if (gap > Math.max(longest, DAYS_BEFORE)) {
                longest = gap;
                newest = days.get(at - 1);
            }
        }
        return newest;
    }
}
