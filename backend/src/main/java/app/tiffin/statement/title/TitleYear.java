package app.tiffin.statement.title;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a title tells about the year of rows whose dates have none. */
public final class TitleYear {

    /** Rows are posted up to this long after the day that a title names. */
    private static final int DAYS_AFTER = 45;

    private static final int DAYS_IN_A_YEAR = 366;
    private static final List<DateOrder> ORDERS = List.of(DateOrder.DMY, DateOrder.MDY);
    private static final Pattern YEAR =
            Pattern.compile("(?:(\\p{L}+)\\.?,? )?(?<![\\d*.,#-])(20[0-9]{2})(?!\\d|[.,-]\\d)");

    private TitleYear() {}

    /** The period that the title states, else the month or the one day that it names. */
    public static @Nullable StatedPeriod period(List<Line> titles) {
        List<StatedPeriod> periods = StatedPeriod.in(titles, ORDERS);
        if (!periods.isEmpty()) {
            return periods.get(0);
        }
        for (Line line : titles) {
            for (WrittenDate date : StatedPeriod.datesIn(line)) {
                // In either order the year is the same, and the later day leaves out no row.
                Optional<LocalDate> day =
                        ORDERS.stream().map(date::in).filter(Objects::nonNull).max(Comparator.naturalOrder());
                if (day.isPresent()) {
                    return new StatedPeriod(day.get(), day.get());
                }
            }
            Matcher year = YEAR.matcher(line.text());
            Integer month = year.find() && year.group(1) != null ? Dates.month(year.group(1)) : null;
            if (month != null) {
                LocalDate first = LocalDate.of(Integer.parseInt(year.group(2)), month, 1);
                return new StatedPeriod(first, first.plusMonths(1).minusDays(1));
            }
        }
        return null;
    }

    /** The end of the twelve months in which the period's rows fall, or null if it is too long for that. */
    public static @Nullable LocalDate latestDay(StatedPeriod period) {
        long spare = DAYS_IN_A_YEAR - period.days();
        return spare < 0 ? null : period.to().plusDays(Math.min(DAYS_AFTER, spare / 2));
    }

    /** The one year in a title such as "Statement 2026". Four digits after "account" or "card" are no year. */
    public static @Nullable Integer year(List<Line> titles) {
        List<Integer> years = titles.stream()
                .map(Line::text)
                .filter(text -> Keyword.PERIOD.isIn(text) && !Keyword.CARD.isIn(text))
                .flatMap(text -> YEAR.matcher(text).results())
                .filter(year -> year.group(1) == null || !Keyword.ACCOUNT.is(year.group(1)))
                .map(year -> Integer.valueOf(year.group(2)))
                .distinct()
                .toList();
        return years.size() == 1 ? years.get(0) : null;
    }
}
