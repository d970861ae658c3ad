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
 * @param undo by account, while an undo is under way
 */
@Serdeable
public record BalanceLog(
        @Nullable Balance replaced, @Nullable Instant replacedAt, Map<String, AccountUndo> undo) {

    public static final BalanceLog EMPTY = new BalanceLog(null, null, Map.of());

    /**
     * One account during an undo.
     *
     * @param sentBefore the sum of the rows that the import sent to it, before the first delete
     * @param target what it is to hold in the end; known once the deletes are over
     */
    @Serdeable
    public record AccountUndo(
            Balance before, BigDecimal sentBefore, @Nullable Balance target) {}

    /** Declares JSON serialisation for types of the {@code budget} package, which may not depend on the framework. */
    @SerdeImport(Balance.class)
    interface StoredTypes {}

    public BalanceLog with(Map<String, AccountUndo> more) {
        Map<String, AccountUndo> entries = new HashMap<>(undo);
        entries.putAll(more);
        return new BalanceLog(replaced, replacedAt, entries);
    }

    public BalanceLog replacing(Balance other) {
        return new BalanceLog(other, replacedAt, undo);
    }
}
