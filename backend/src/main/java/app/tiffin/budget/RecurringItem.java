package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A bill or an income that the user has reviewed, with its occurrences in a span that was asked for.
 *
 * @param payee what a linked row shows
 * @param matchPayee the payee that Lunch Money looks for
 * @param account null where it is tied to no account
 * @param missing those of the expected days for which the budget shows no transaction
 */
public record RecurringItem(
        long id,
        String payee,
        String matchPayee,
        BigDecimal amount,
        String currency,
        @Nullable AccountRef account,
        @Nullable Long categoryId,
        List<LocalDate> expected,
        List<LocalDate> missing) {
    /** With only the occurrences between these days. */
    public RecurringItem within(LocalDate from, LocalDate to) {
        Predicate<LocalDate> between = day -> !day.isBefore(from) && !day.isAfter(to);
        return new RecurringItem(
                id,
                payee,
                matchPayee,
                amount,
                currency,
                account,
                categoryId,
                expected.stream().filter(between).toList(),
                missing.stream().filter(between).toList());
    }
}
