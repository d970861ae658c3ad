package app.tiffin.statement.rows;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Decision;
import app.tiffin.statement.Question;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.table.Column;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Spelling;
import app.tiffin.statement.value.Term;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses one order of day, month and year for the whole file. */
public final class DateOrderVote {

    private static final int CLEAR_LEAD = 2;
    private static final int SAMPLE = 400;
    private static final int USUAL_POSTING_DAYS = 10;
    private static final Set<String> DAY_FIRST_CURRENCIES =
            Set.of("aud", "brl", "chf", "czk", "dkk", "eur", "gbp", "inr", "nok", "nzd", "pln", "sgd");

    private final Table table;
    private final Roles roles;
    private final List<Entry> open;
    private final List<WrittenDate> distinct;
    private final List<WrittenDate> sampled;

    private DateOrderVote(Table table, Roles roles, List<Entry> open) {
        this.table = table;
        this.roles = roles;
        this.open = open;
        distinct = open.stream().map(Entry::date).distinct().toList();
        sampled = table.sample().stream()
                .map(line -> Dates.parse(roles.cell(line, Role.DATE)))
                .filter(Objects::nonNull)
                .toList();
    }

    public static Decision<DateOrder> decide(Table table, Roles roles, List<Entry> entries) {
        List<Entry> open =
                entries.stream().filter(entry -> !entry.date().isCertain()).toList();
        return open.isEmpty() ? Decision.settled(DateOrder.YMD) : new DateOrderVote(table, roles, open).decide();
    }

    private Decision<DateOrder> decide() {
        List<DateOrder> orders = new ArrayList<>(List.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD));
        orders.sort(Comparator.comparingLong(this::impossible));
        long fewest = impossible(orders.get(0));
        if (fewest > 0 && impossible(orders.get(1)) < fewest * 5) {
            return new Decision<>(orders.get(0), question(orders.subList(0, 2)));
        }
        orders.removeIf(order -> impossible(order) > fewest);
        if (orders.size() > 1 && orders.contains(DateOrder.YMD) && !mayBeYearFirst(orders.get(0))) {
            orders.remove(DateOrder.YMD);
        }
        Map<DateOrder, Integer> points = new EnumMap<>(DateOrder.class);
        orders.forEach(order -> points.put(order, orders.size() == 1 ? 0 : points(order, orders)));
        orders.sort(Comparator.comparingInt(order -> -points.getOrDefault(order, 0)));
        DateOrder best = orders.get(0);
        orders.removeIf(order -> order != best
                && (points.getOrDefault(best, 0) - points.getOrDefault(order, 0) >= CLEAR_LEAD
                        || days(order).equals(days(best))));
        return new Decision<>(best, orders.size() > 1 ? question(orders) : null);
    }

    /** Skipped lines count too: an opening balance on the 31st settles the matter. */
    private long impossible(DateOrder order) {
        return Stream.concat(distinct.stream(), sampled.stream())
                .distinct()
                .filter(date -> date.in(order) == null)
                .count();
    }

    /** Two-digit years seldom come first: only where that is the habit, or brings the rows closer together. */
    private boolean mayBeYearFirst(DateOrder rival) {
        boolean habit = table.language()
                .filter(language -> language.dateOrder() == DateOrder.YMD)
                .isPresent();
        return habit || span(DateOrder.YMD) < span(rival);
    }

    private int points(DateOrder order, List<DateOrder> orders) {
        List<DateOrder> rivals = orders.stream().filter(other -> other != order).toList();
        int points = habit(order);
        if (rivals.stream().allMatch(rival -> span(order) * 4 < span(rival))) {
            points += isBusy() ? 2 : 1;
        }
        if (isSorted(order) && rivals.stream().noneMatch(this::isSorted)) {
            points += 2;
        }
        if (otherDatesAgree(order) && rivals.stream().noneMatch(this::otherDatesAgree)) {
            points += 3;
        }
        return points;
    }

    /** What the way of writing, the language and the currency say. */
    private int habit(DateOrder order) {
        Optional<Language> language = table.language();
        int points = language.filter(known -> known.dateOrder() == order).isPresent() ? 2 : 0;
        if (order == DateOrder.DMY) {
            points += distinct.get(0).dotted()
                            && language.map(known -> known.dateOrder() == order).orElse(true)
                    ? 3
                    : 0;
            points += language.isEmpty() && hasDayFirstCurrency() ? 1 : 0;
        }
        return points;
    }

    private boolean hasDayFirstCurrency() {
        CurrencyReader currencies = new CurrencyReader(table, roles);
        return table.sample().stream().allMatch(line -> {
            String code = currencies.of(line);
            return code != null && DAY_FIRST_CURRENCIES.contains(code);
        });
    }

    /** Standing orders on the first of each month also look close together, but they repeat their few texts. */
    private boolean isBusy() {
        long texts = open.stream()
                .limit(SAMPLE)
                .map(entry -> Spelling.key(entry.description().split(" ", 2)[0]))
                .distinct()
                .count();
        return distinct.size() >= 4 && texts >= 4 && texts > Math.min(open.size(), SAMPLE) / distinct.size();
    }

    private boolean isSorted(DateOrder order) {
        List<LocalDate> days = days(order);
        List<LocalDate> sorted = new ArrayList<>(days);
        Collections.sort(sorted);
        boolean ascending = days.equals(sorted);
        Collections.reverse(sorted);
        return days.size() >= 4 && (ascending || days.equals(sorted));
    }

    /** Whether the file's other dates exist in this order, and a row's second date lies near its first. */
    private boolean otherDatesAgree(DateOrder order) {
        boolean preamble = table.preamble().stream()
                .flatMap(line -> line.cells().stream())
                .flatMap(cell -> Arrays.stream(cell.split("[ :]", -1)))
                .map(Dates::parse)
                .allMatch(
                        date -> date == null || date.dotted() != distinct.get(0).dotted() || date.in(order) != null);
        return preamble
                && table.columns().stream()
                        .filter(column -> column.holdsDates()
                                && !column.holdsNumbers()
                                && !column.heading().has(Term.OTHER_DATE))
                        .allMatch(
                                column -> open.stream().limit(SAMPLE).allMatch(entry -> isNear(entry, column, order)));
    }

    private static boolean isNear(Entry entry, Column column, DateOrder order) {
        WrittenDate written = Dates.parse(entry.line().cell(column.index()));
        LocalDate day = entry.date().in(order);
        if (written == null || day == null) {
            return true;
        }
        LocalDate other = written.in(order);
        return other != null && Math.abs(ChronoUnit.DAYS.between(day, other)) <= USUAL_POSTING_DAYS;
    }

    private List<LocalDate> days(DateOrder order) {
        return distinct.stream()
                .map(date -> date.in(order))
                .filter(Objects::nonNull)
                .toList();
    }

    private long span(DateOrder order) {
        List<LocalDate> days = days(order);
        return days.isEmpty() ? 0 : ChronoUnit.DAYS.between(Collections.min(days), Collections.max(days));
    }

    private Question question(List<DateOrder> orders) {
        List<Entry> telling = open.stream()
                .filter(entry -> !Objects.equals(
                        entry.date().in(orders.get(0)), entry.date().in(orders.get(1))))
                .limit(Decision.EXAMPLES)
                .toList();
        Entry first = telling.isEmpty() ? open.get(0) : telling.get(0);
        String text = "Does " + roles.cell(first.line(), Role.DATE) + " mean "
                + orders.stream().map(order -> inWords(first, order)).collect(Collectors.joining(" or ")) + "?";
        return new Question(
                Answers.DATE_ORDER,
                text,
                orders.stream()
                        .map(order -> new Question.Reading(
                                order.id(),
                                Examples.capitalised(order.label()),
                                telling.stream()
                                        .map(entry -> Examples.of(entry, inWords(entry, order)))
                                        .toList()))
                        .toList());
    }

    private static String inWords(Entry entry, DateOrder order) {
        LocalDate day = entry.date().in(order);
        if (day == null) {
            return "not a date";
        }
        return day.getDayOfMonth() + " "
                + Examples.capitalised(day.getMonth().name().toLowerCase(Locale.ROOT)) + " " + day.getYear();
    }
}
