package app.tiffin.lunchmoney;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Transaction;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A transaction, with where it is now and what created it.
 *
 * @param account null for a cash transaction, which has none
 * @param importId of the import that sent it; null if Lunch Money holds no note of that
 * @param parts the amounts that it is split into, where it was fetched by itself
 */
public record StoredTransaction(
        Transaction transaction,
        @Nullable AccountRef account,
        Instant createdAt,
        @Nullable String importId,
        @Nullable String notes,
        List<Long> tagIds,
        List<BigDecimal> parts) {

    public long id() {
        return transaction.id();
    }
}
