package app.tiffin.budget;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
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
        List<LocalDate> missing) {}
