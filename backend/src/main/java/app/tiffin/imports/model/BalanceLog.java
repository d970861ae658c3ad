package app.tiffin.imports.model;

import app.tiffin.budget.Balance;
import io.micronaut.serde.annotation.SerdeImport;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Balances written down before they are touched, so that the work can be finished after a kill, or taken back.
 *
 * @param replaced what the account held when the statement's balance was offered to it
 * @param replacedAt when that was; null in what the first release stored
 * @param movedAsOf the date of the balance that the import's rows moved; null unless moving it left its date alone
 * @param undo by account, while an undo is under way
 */
@Serdeable
public record BalanceLog(
        @Nullable Balance replaced,
        @Nullable Instant replacedAt,
        @Nullable Instant movedAsOf,
        Map<String, AccountUndo> undo) {

    public static final BalanceLog EMPTY = new BalanceLog(null, null, null, Map.of());

    /**
     * One account during an undo. The sums are of the import's transactions before the first delete.
     *
     * @param sentBefore of those that the import sent to it
     * @param heldBefore of those that it held, wherever they were sent; null if any is in another currency, and in
     *     what the first release stored
     * @param changedByUser {@code sentBefore} less their sum as they were sent; null in what the first release stored
     * @param target what it is to hold in the end; known once the deletes are over
     */
    @Serdeable
    public record AccountUndo(
            Balance before,
            BigDecimal sentBefore,
            @Nullable BigDecimal heldBefore,
            @Nullable BigDecimal changedByUser,
            @Nullable Balance target) {

        public AccountUndo endingAt(Balance decided) {
            return new AccountUndo(before, sentBefore, heldBefore, changedByUser, decided);
        }
    }

    /** Declares JSON serialisation for types of the {@code budget} package, which may not depend on the framework. */
    @SerdeImport(Balance.class)
    interface StoredTypes {}

    public static BalanceLog ofStatement(Balance replaced, Instant replacedAt) {
        return new BalanceLog(replaced, replacedAt, null, Map.of());
    }

    public BalanceLog movingAsOf(@Nullable Instant asOf) {
        return new BalanceLog(replaced, replacedAt, asOf, undo);
    }

    public BalanceLog with(Map<String, AccountUndo> more) {
        Map<String, AccountUndo> entries = new HashMap<>(undo);
        entries.putAll(more);
        return new BalanceLog(replaced, replacedAt, movedAsOf, entries);
    }

    public BalanceLog replacing(Balance other) {
        return new BalanceLog(other, replacedAt, movedAsOf, undo);
    }
}
