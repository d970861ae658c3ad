package app.tiffin.imports.model;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Balance;
import io.micronaut.serde.annotation.SerdeImport;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Balances written down before they are touched, so that the work can be finished after a kill, or taken back.
 *
 * @param replaced what the account held before it was given the statement's balance
 * @param undo by account, while an undo is under way
 */
@Serdeable
public record BalanceLog(@Nullable Balance replaced, Map<String, Undo> undo) {

    public static final BalanceLog EMPTY = new BalanceLog(null, Map.of());

    /**
     * One account during an undo.
     *
     * @param sentBefore the sum of the import's rows in it, before the first delete
     * @param target what it is to hold in the end; known once the deletes are over
     */
    @Serdeable
    public record Undo(
            Balance before, BigDecimal sentBefore, @Nullable Balance target) {}

    /** The budget's values know no framework, so their JSON form is asked for here. */
    @SerdeImport(Balance.class)
    interface StoredTypes {}

    public BalanceLog with(AccountRef account, Undo entry) {
        Map<String, Undo> entries = new HashMap<>(undo);
        entries.put(account.toString(), entry);
        return new BalanceLog(replaced, entries);
    }
}
