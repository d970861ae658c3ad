package app.tiffin.statement.table;

import app.tiffin.statement.Answers;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.statement.decision.Decision;
import app.tiffin.statement.decision.Weighing;
import app.tiffin.statement.decision.YearQuestion;
import app.tiffin.statement.grid.Grid;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.section.StatementBuilder;
import app.tiffin.statement.title.StatedPeriod;
import app.tiffin.statement.title.TitleYear;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Heading;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a year to dates that are written without one: from the period or the title, or else by a question. */
public final class YearlessDates {

    /** Rows that follow each other this many months apart stand on either side of New Year. */
    private static final int MONTHS_ACROSS_NEW_YEAR = 7;

    private final List<Line> lines;
    private final List<Integer> columns;
    private final List<Line> titles;
    private final List<WrittenDate> dates;

    private YearlessDates(List<Line> lines, List<Integer> columns) {
        this.lines = lines;
        this.columns = columns;
        int column = columns.get(0);
        titles = lines.stream()
                .limit(TableFinder.WINDOW)
                .takeWhile(line -> !isYearlessRow(line, column))
                .toList();
        dates = lines.stream()
                .map(line -> Dates.parseYearless(line.text(column)))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The grid itself, unless its rows have no year. */
    public static Grid completed(Grid grid, StatedFacts stated, StatementBuilder statement) {
        List<Integer> columns =
                yearlessColumns(grid.lines().subList(0, Math.min(grid.lines().size(), TableFinder.WINDOW)));
        if (columns.isEmpty()) {
            return grid;
        }
        YearlessDates yearless = new YearlessDates(grid.lines(), columns);
        return grid.with(yearless.upTo(yearless.latestDay(stated, statement)));
    }

    /** A header says which columns hold dates. With no header, {@code 19.12} is taken as an amount. */
    private static List<Integer> yearlessColumns(List<Line> window) {
        long dated = window.stream().filter(Line::looksLikeTransaction).count();
        if (dated * 2 >= window.size()) {
            return List.of();
        }
        Optional<Line> header = window.stream().filter(Line::looksLikeHeader).findFirst();
        return IntStream.range(0, window.stream().mapToInt(Line::width).max().orElse(0))
                .filter(column -> header.isEmpty()
                        || Heading.of(header.get().text(column)).namesDate())
                .filter(column -> window.stream()
                                .filter(line -> isYearlessRow(line, column)
                                        && (header.isPresent()
                                                || line.cell(column).numeral() == null))
                                .count()
                        > dated)
                .boxed()
                .toList();
    }

    private static boolean isYearlessRow(Line line, int column) {
        return Dates.parseYearless(line.text(column)) != null
                && IntStream.range(0, line.width())
                        .anyMatch(other -> other != column && line.cell(other).numeral() != null);
    }

    private LocalDate latestDay(StatedFacts stated, StatementBuilder statement) {
        Answers answers = statement.answers();
        List<MonthDay> days = days(answers.dateOrder());
        if (answers.year() != null) {
            return newestDay(days).atYear(answers.year());
        }
        LocalDate end = stated.to();
        StatedPeriod period = end == null
                ? TitleYear.period(titles)
                : new StatedPeriod(Objects.requireNonNullElse(stated.from(), end), end);
        LocalDate latest = period == null ? null : TitleYear.latestDay(period);
        if (latest != null) {
            return latest;
        }
        if (period != null) {
            throw new UnreadableStatementException(
                    "The dates have no year, and the file covers more than one. Export a year at a time.");
        }
        return newestDay(days).atYear(statement.take(weighYears(days)));
    }

    private Decision<Integer> weighYears(List<MonthDay> days) {
        Weighing<Integer> weighing = new Weighing<>(Answers.YEAR, String::valueOf);
        Integer titled = TitleYear.year(titles);
        List<Integer> years;
        if (titled == null) {
            // Today's date only decides which years are offered.
            LocalDate today = LocalDate.now(ZoneOffset.UTC);
            int last = today.getYear()
                    - (Collections.max(days).isAfter(MonthDay.from(today)) && !crossesNewYear(days) ? 1 : 0);
            years = YearQuestion.yearsUpTo(last);
        } else {
            years = List.of(titled, titled + 1);
            weighing.favour(
                    titled,
                    crossesNewYear(days) ? Weighing.HINT : Weighing.CLEAR,
                    "title",
                    "The title names this year.");
        }
        return weighing.decide(years, close -> YearQuestion.of("The dates have no year.", close));
    }

    /** The rows' days in the answered order, or else in the one in which most of them exist. */
    private List<MonthDay> days(@Nullable DateOrder answered) {
        return Stream.of(answered, DateOrder.DMY, DateOrder.MDY)
                .filter(Objects::nonNull)
                .map(order -> dates.stream()
                        .map(date -> date.in(order))
                        .filter(Objects::nonNull)
                        .map(MonthDay::from)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    private static boolean crossesNewYear(List<MonthDay> days) {
        return IntStream.range(1, days.size())
                .anyMatch(at ->
                        Math.abs(days.get(at).getMonthValue() - days.get(at - 1).getMonthValue())
                                >= MONTHS_ACROSS_NEW_YEAR);
    }

    /** The end of the calendar year; across New Year, that of the month before the longest stretch with no row. */
    private static MonthDay newestDay(List<MonthDay> days) {
        Month newest = Month.DECEMBER;
        if (crossesNewYear(days)) {
            List<Month> months =
                    days.stream().map(MonthDay::getMonth).distinct().sorted().toList();
            newest = months.get(IntStream.range(0, months.size() - 1)
                    .boxed()
                    .max(Comparator.comparingInt(
                            at -> months.get(at + 1).getValue() - months.get(at).getValue()))
                    .orElseThrow());
        }
        return MonthDay.of(newest, newest.maxLength());
    }

    private List<Line> upTo(LocalDate latest) {
        List<Line> completed = new ArrayList<>(lines.size());
        for (Line line : lines) {
            Line dated = line;
            for (int column : columns) {
                WrittenDate date = line.cell(column).date() == null ? Dates.parseYearless(line.text(column)) : null;
                dated = date == null
                        ? dated
                        : dated.with(column, line.cell(column).withDate(date.upTo(latest)));
            }
            completed.add(dated);
        }
        return completed;
    }
}
