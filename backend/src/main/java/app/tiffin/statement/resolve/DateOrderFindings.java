package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
import app.tiffin.statement.title.PrintedPeriod;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Language;
import app.tiffin.statement.value.Letters;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Chooses one order of day, month and year for a whole file. */
public final class DateOrderFindings {

    private static final int STRONG = Weighing.CLEAR + 1;
    private static final int SAMPLE = 400;
    private static final int FEWEST_FOR_A_PATTERN = 4;

    /** A few impossible dates are typing errors, if the next best order has this many times more. */
    private static final int ERRORS_OUTNUMBERED = 5;

    private final Weighing<DateOrder> weighing = new Weighing<>(Answers.DATE_ORDER, DateOrder::id);
    private final List<PrintedEntry> ambiguous;
    private final List<WrittenDate> distinct;
    private final @Nullable Language language;
    private final List<DateOrder> orders = new ArrayList<>(List.of(DateOrder.values()));

    /** Rows on either side of New Year are in order, and close together, only once they fall in the year up to this day. */
    private final LocalDate latest;

    private DateOrderFindings(List<PrintedEntry> entries, List<PrintedPeriod> periods, @Nullable Language language) {
        this.language = language;
        ambiguous = entries.stream()
                .filter(entry -> entry.date().date() != null && !dateOf(entry).isCertain())
                .toList();
        List<WrittenDate> dates = RowYears.datesOf(ambiguous);
        latest = requireNonNullElse(
                RowYears.newestDay(dates, periods, DateOrder.DMY),
                requireNonNullElse(RowYears.newestDay(dates, periods, DateOrder.MDY), WrittenDate.LEAP_YEARS_END));
        distinct = dates.stream().map(date -> date.upTo(latest)).toList();
        if (ambiguous.isEmpty()) {
            orders.retainAll(List.of(DateOrder.YMD));
        } else {
            // A day that exists in no order speaks for none.
            keepPossibleOrders(distinct.stream().filter(WrittenDate::isPossible).toList());
        }
        if (isOpen()) {
            weighHabits();
            weighSequence();
            favourOnly(
                    order -> periods.stream().allMatch(period -> period.exists(order, dates.get(0))),
                    STRONG + 1,
                    "otherDates",
                    "The statement's other dates exist only in this order.");
            favourOnly(
                    order -> PrintedPeriod.holding(dates, periods, order) != null,
                    STRONG + 1,
                    "period",
                    "Only this way do the rows lie in the statement's period.");
        }
    }

    /**
     * The user's answer, or else the order that the dates and the periods printed around them show.
     *
     * @param language of the file's header, where that tells its habits
     * @param more adds what else the format knows
     */
    public static DateOrder choose(
            List<PrintedEntry> entries,
            List<PrintedPeriod> periods,
            @Nullable Language language,
            Consumer<DateOrderFindings> more,
            StatementBuilder statement) {
        return statement.choose(Answers.DATE_ORDER, statement.answers().dateOrder(), () -> {
            DateOrderFindings findings = new DateOrderFindings(entries, periods, language);
            more.accept(findings);
            return findings.weighing.decide(findings.orders, findings::question);
        });
    }

    private boolean isOpen() {
        return orders.size() > 1;
    }

    /** Adds a finding for the order that passes the test, if only one of the possible orders does. */
    public void favourOnly(Predicate<DateOrder> test, int weight, String name, String sentence) {
        List<DateOrder> passing = isOpen() ? orders.stream().filter(test).toList() : List.of();
        if (passing.size() == 1) {
            weighing.favour(passing.get(0), weight, name, sentence);
        }
    }

    private void keepPossibleOrders(List<WrittenDate> dates) {
        ToIntFunction<DateOrder> impossible = order ->
                (int) dates.stream().filter(date -> date.in(order) == null).count();
        orders.sort(Comparator.comparingInt(impossible));
        int fewest = impossible.applyAsInt(orders.get(0));
        if (fewest > 0 && impossible.applyAsInt(orders.get(1)) < fewest * ERRORS_OUTNUMBERED) {
            orders.remove(2);
            weighing.favour(
                    orders.get(0), Weighing.PROOF, "mostDatesExist", "No order leaves fewer dates that do not exist.");
            weighing.doubt(3 * Weighing.PROOF, "mixedOrders", "In every order, some of the dates do not exist.");
            return;
        }
        orders.removeIf(order -> impossible.applyAsInt(order) > fewest);
        if (isOpen() && !mayBeYearFirst(orders.get(0))) {
            orders.remove(DateOrder.YMD);
        }
        if (!isOpen()) {
            weighing.favour(
                    orders.get(0), Weighing.PROOF, "onlyPossibleOrder", "The dates make sense in no other order.");
        }
    }

    /** Two-digit years seldom come first: only where that is the habit, or brings the rows closer together. */
    private boolean mayBeYearFirst(DateOrder rival) {
        return (language != null && language.dateOrder() == DateOrder.YMD) || span(DateOrder.YMD) < span(rival);
    }

    private void weighHabits() {
        if (language != null) {
            favourOnly(
                    language.dateOrder()::equals,
                    Weighing.CLEAR,
                    "language",
                    "Banks that use the header's language write dates this way.");
        }
        if (distinct.get(0).dotted() && (language == null || language.dateOrder() == DateOrder.DMY)) {
            favourOnly(DateOrder.DMY::equals, STRONG, "dots", "Dates with dots begin with the day.");
        }
    }

    private void weighSequence() {
        favourOnly(
                order -> orders.stream().allMatch(rival -> rival == order || span(order) * 4 < span(rival)),
                isBusy() ? Weighing.CLEAR : Weighing.HINT,
                "closeTogether",
                "Read this way, the rows lie much closer together.");
        favourOnly(this::isSorted, Weighing.CLEAR, "sorted", "Only this way are the rows in the order of their dates.");
    }

    /** Standing orders on the first of each month also look close together, but they repeat their few texts. */
    private boolean isBusy() {
        long texts = ambiguous.stream()
                .limit(SAMPLE)
                .map(row -> Letters.key(row.description().split(" ", 2)[0]))
                .distinct()
                .count();
        return distinct.size() >= FEWEST_FOR_A_PATTERN
                && texts >= FEWEST_FOR_A_PATTERN
                && texts > Math.min(ambiguous.size(), SAMPLE) / distinct.size();
    }

    private boolean isSorted(DateOrder order) {
        List<LocalDate> days = days(order);
        List<LocalDate> sorted = new ArrayList<>(days);
        Collections.sort(sorted);
        boolean ascending = days.equals(sorted);
        Collections.reverse(sorted);
        return days.size() >= FEWEST_FOR_A_PATTERN && (ascending || days.equals(sorted));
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

    private @Nullable Question question(List<DateOrder> close) {
        DateOrder best = close.get(0);
        List<DateOrder> rivals = close.stream()
                .filter(order -> order == best || !days(order).equals(days(best)))
                .toList();
        if (rivals.size() == 1) {
            return null;
        }
        List<PrintedEntry> telling = ambiguous.stream()
                .filter(row -> !Objects.equals(dateOf(row).in(best), dateOf(row).in(rivals.get(1))))
                .toList();
        PrintedEntry first = telling.get(0);
        String readings = rivals.stream().map(order -> inWords(first, order)).collect(Collectors.joining(" or "));
        return Examples.question(
                Answers.DATE_ORDER,
                "Does " + first.date().text() + " mean " + readings + "?",
                rivals,
                order -> Examples.capitalised(order.label()),
                telling,
                (row, order) -> Examples.of(row.description(), inWords(row, order)));
    }

    private String inWords(PrintedEntry row, DateOrder order) {
        LocalDate day = dateOf(row).upTo(latest).in(order);
        return day == null ? "not a date" : Examples.inWords(day);
    }

    private static WrittenDate dateOf(PrintedEntry row) {
        return Objects.requireNonNull(row.date().date());
    }
}
