package app.tiffin.match.duplicates;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import app.tiffin.category.Merchant;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;

/**
 * Finds rows that recur with one payee and one amount, like a daily fare. These are easily matched with another day's
 * row.
 */
final class Repeats {

    private record PayeeAndAmount(String payee, BigDecimal amount) {}

    /** Twice the days that a match may be off by: closer than that, a row can be near two of them. */
    static final int MOST_DAYS_APART = 2 * DateRelation.NEAR_DAYS;

    private Repeats() {}

    static void mark(List<NamedRow> rows, List<Candidate> candidates) {
        mark(
                rows,
                each -> keyOf(each.names(), each.row().amount()),
                each -> each.row().date(),
                NamedRow::noteEqualAt);
        mark(candidates, each -> keyOf(each.names(), each.amount()), Candidate::date, Candidate::noteEqualAt);
    }

    private static <T> void mark(
            List<T> items, Function<T, PayeeAndAmount> keyOf, Function<T, LocalDate> dayOf, ObjLongConsumer<T> note) {
        for (List<T> equal : items.stream().collect(groupingBy(keyOf)).values()) {
            if (equal.size() > 1) {
                NavigableSet<LocalDate> days = equal.stream().map(dayOf).collect(toCollection(TreeSet::new));
                for (T item : equal) {
                    LocalDate day = dayOf.apply(item);
                    Stream.of(days.lower(day), days.higher(day))
                            .filter(Objects::nonNull)
                            .forEach(other -> note.accept(item, Math.abs(other.toEpochDay() - day.toEpochDay())));
                }
            }
        }
    }

    private static PayeeAndAmount keyOf(List<Merchant> names, BigDecimal amount) {
        return new PayeeAndAmount(names.isEmpty() ? "" : names.get(0).key(), amount.stripTrailingZeros());
    }
}
