package app.tiffin.statement.decision;

import app.tiffin.statement.Answers;
import app.tiffin.statement.Question;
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
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one order of day, month and year for a whole file. */
public final class DateOrderFindings {

    private static final int STRONG = Weighing.CLEAR + 1;
    private static final int SAMPLE = 400;
    private static final int FEWEST_FOR_A_PATTERN = 4;

    /** A few impossible dates are typing errors, if the next best order has this many times more. */
    private static final int ERRORS_OUTNUMBERED = 5;

    private final Weighing<DateOrder> weighing = new Weighing<>(Answers.DATE_ORDER, DateOrder::id);
    private final List<RowCell> ambiguous;
    private final List<WrittenDate> distinct;
    private final @Nullable Language language;
    private final List<DateOrder> orders = new ArrayList<>(List.of(DateOrder.values()));

    /**
     * Weighs the dates themselves.
     *
     * @param rows each row's date, in the file's order
     * @param others dates of lines that are no rows: an opening balance on the 31st settles the matter too
     * @param language of the file's header, where that tells its habits
     */
    public DateOrderFindings(List<RowCell> rows, List<WrittenDate> others, @Nullable Language language) {
        this.language = language;
        ambiguous = rows.stream().filter(row -> !dateOf(row).isCertain()).toList();
        distinct = ambiguous.stream().map(DateOrderFindings::dateOf).distinct().toList();
        if (ambiguous.isEmpty()) {
            orders.retainAll(List.of(DateOrder.YMD));
        } else {
            keepPossibleOrders(
                    Stream.concat(distinct.stream(), others.stream()).distinct().toList());
        }
        if (isOpen()) {
            weighHabits();
            weighSequence();
        }
    }

    /** Whether more than one order is possible, so that further findings can matter. */
    public boolean isOpen() {
        return orders.size() > 1;
    }

    /** Adds a finding for the order that passes the test, if only one of the possible orders does. */
    public void favourOnly(Predicate<DateOrder> test, int weight, String name, String sentence) {
        List<DateOrder> passing = orders.stream().filter(test).toList();
        if (passing.size() == 1) {
            weighing.favour(passing.get(0), weight, name, sentence);
        }
    }

    public Decision<DateOrder> decide() {
        return weighing.decide(orders, this::question);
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
        List<RowCell> telling = ambiguous.stream()
                .filter(row -> !Objects.equals(dateOf(row).in(best), dateOf(row).in(rivals.get(1))))
                .limit(Decision.EXAMPLES)
                .toList();
        RowCell first = telling.get(0);
        return new Question(
                Answers.DATE_ORDER,
                "Does " + first.cell().text() + " mean "
                        + rivals.stream().map(order -> inWords(first, order)).collect(Collectors.joining(" or ")) + "?",
                rivals.stream()
                        .map(order -> new Question.PossibleAnswer(
                                order.id(),
                                Examples.capitalised(order.label()),
                                telling.stream()
                                        .map(row -> Examples.of(row.description(), inWords(row, order)))
                                        .toList()))
                        .toList());
    }

    private static String inWords(RowCell row, DateOrder order) {
        LocalDate day = dateOf(row).in(order);
        return day == null ? "not a date" : Examples.inWords(day);
    }

    private static WrittenDate dateOf(RowCell row) {
        return Objects.requireNonNull(row.cell().date());
    }
}
