package app.tiffin.statement.title;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Keyword;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A period, a day or a month that a file prints apart from its rows.
 *
 * @param start null for a day or a month; it may lack its year
 */
public record PrintedPeriod(@Nullable WrittenDate start, WrittenDate end) {

    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("(\\p{L}{3,})\\.?,? (?:de |\\d{1,2} ?[-–] ?\\d{1,2},? )?(20\\d\\d)\\b");
    private static final Pattern TWO_WORDS = Pattern.compile("\\p{L}\\s+\\p{L}");
    private static final Pattern YEAR =
            Pattern.compile("(?:(\\p{L}+)\\.?,? )?(?<![\\d*.,#-])(20[0-9]{2})(?!\\d|[.,-]\\d)");

    public static PrintedPeriod day(WrittenDate day) {
        return new PrintedPeriod(null, day);
    }

    /** Those on each line, and that of a "from" and a "to" wherever they stand. */
    public static List<PrintedPeriod> in(List<Line> titles) {
        if (titles.isEmpty()) {
            return List.of();
        }
        List<PrintedPeriod> periods = new ArrayList<>();
        titles.forEach(line -> periods.addAll(on(line.cells())));
        List<Caption> captions = Caption.in(titles);
        List<WrittenDate> ends = Stream.of(Keyword.FROM, Keyword.TO)
                .flatMap(end -> captions.stream()
                        .filter(caption -> end.is(caption.label()))
                        .flatMap(caption -> Dates.within(caption.value().text()).stream())
                        .limit(1))
                .toList();
        if (ends.size() == 2) {
            periods.add(new PrintedPeriod(ends.get(0), ends.get(1)));
        }
        return periods.stream().distinct().toList();
    }

    /** Two dates of a line are a period if no other label stands between them. */
    public static List<PrintedPeriod> on(List<Cell> line) {
        List<PrintedPeriod> periods = new ArrayList<>();
        WrittenDate previous = null;
        String between = "";
        for (Cell cell : line) {
            for (Cell piece : piecesOf(cell)) {
                WrittenDate date = piece.date();
                if (date != null && date.hasYear()) {
                    boolean until = isUntil(between);
                    boolean joined = previous != null
                            && (until || !TWO_WORDS.matcher(between).find());
                    if (previous != null && until) {
                        periods.remove(day(previous));
                    }
                    if (joined || !mayBeANumber(piece, cell)) {
                        periods.add(new PrintedPeriod(joined ? previous : null, date));
                    }
                }
                previous = date != null ? date : previous;
                between = date != null ? "" : between + " " + piece.text();
            }
        }
        return periods.isEmpty() ? months(line) : periods;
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

    /** The shortest period that holds most of the dates, and after which there are none. */
    public static @Nullable StatedPeriod holding(
            List<WrittenDate> dates, List<PrintedPeriod> periods, DateOrder order) {
        return periods.stream()
                .filter(printed -> printed.start != null)
                .flatMap(printed -> orders(dates, order).stream().map(printed::in))
                .filter(Objects::nonNull)
                .filter(period -> {
                    List<LocalDate> days = WrittenDate.daysOf(dates, period.latest(), order);
                    return period.holdsMost(days, dates.size())
                            && !Collections.max(days).isAfter(period.to());
                })
                .min(Comparator.comparingLong(StatedPeriod::days))
                .orElse(null);
    }

    /** The orders that a file's other dates may have: that of its rows, or any if the rows do not show one. */
    public static List<DateOrder> orders(List<WrittenDate> rows, DateOrder order) {
        return rows.stream().allMatch(WrittenDate::isCertain) ? List.of(DateOrder.DMY, DateOrder.MDY) : List.of(order);
    }

    /** Null if it does not exist in this order. */
    public @Nullable StatedPeriod in(DateOrder order) {
        LocalDate to = end.in(order);
        LocalDate from = start == null || to == null ? to : start.upTo(to, order);
        return from == null || to == null || from.isAfter(to) ? null : new StatedPeriod(from, to);
    }

    /** Whether its dates exist in this order, as far as they are spelt like a row's. */
    public boolean exists(DateOrder order, WrittenDate row) {
        return Stream.of(start, end)
                .allMatch(date -> date == null || date.dotted() != row.dotted() || date.in(order) != null);
    }

    private static List<Cell> piecesOf(Cell cell) {
        return cell.date() != null ? List.of(cell) : Dates.split(cell.text());
    }

    private static boolean isUntil(String text) {
        return Keyword.TO.is(text) || text.matches("\\s*[-–~]\\s*");
    }

    /** Eight bare digits are more often an account's number, and three pairs within a text a branch's. */
    private static boolean mayBeANumber(Cell date, Cell cell) {
        return date.text().matches("\\d{8,}")
                || (cell.date() == null && requireNonNull(date.date()).form() == WrittenDate.DateForm.SHORT);
    }

    private static List<PrintedPeriod> months(List<Cell> line) {
        return MONTH_AND_YEAR
                .matcher(line.stream().map(Cell::text).collect(Collectors.joining(" ")))
                .results()
                .map(month -> Dates.parse("28 " + month.group(1) + " " + month.group(2)))
                .filter(Objects::nonNull)
                .map(PrintedPeriod::day)
                .limit(1)
                .toList();
    }
}
