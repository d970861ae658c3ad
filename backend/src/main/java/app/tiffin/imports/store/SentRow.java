package app.tiffin.imports.store;

import io.micronaut.core.annotation.Introspected;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row that has added to the budget: by a transaction of its own, or by giving its match a new amount.
 *
 * @param transactionId of the transaction that it created
 * @param added the amount that it added
 * @param offBalance how much of that does not move the bank's balance
 */
@Introspected
public record SentRow(
        @Nullable Long transactionId,
        String identity,
        int generation,
        LocalDate postingDay,
        BigDecimal added,
        BigDecimal offBalance,
        @Nullable String currency,
        Instant sentAt) {

    /** Only Lunch Money knows what a row in another currency is worth to the balance. */
    public boolean isIn(String accountCurrency) {
        return currency == null || currency.equals(accountCurrency);
    }
}
