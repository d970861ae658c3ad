package app.tiffin.imports.model;

import app.tiffin.budget.Transaction;
import app.tiffin.match.duplicates.EntryKeys;
import app.tiffin.match.duplicates.Match;
import io.micronaut.data.annotation.Embeddable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row's {@link Match}, as it is stored.
 *
 * @param answered whether the user's decision is about this match
 */
@Embeddable
public record RowPair(
        String key,
        Match.Basis basis,
        Boolean certain,
        Boolean answered,
        Match.Whereabouts whereabouts,
        LocalDate date,
        BigDecimal amount,
        String payee) {

    /** So that a pair that was read equals the same one found again. */
    public RowPair {
        amount = amount.stripTrailingZeros();
    }

    public static @Nullable RowPair of(@Nullable Match match) {
        return match == null
                ? null
                : new RowPair(
                        match.key(),
                        match.basis(),
                        match.certain(),
                        match.answered(),
                        match.whereabouts(),
                        match.date(),
                        match.amount(),
                        match.payee());
    }

    /** With a transaction that carries the row's own id. */
    public static RowPair own(Transaction made) {
        return new RowPair(
                EntryKeys.of(made.id()),
                Match.Basis.IDENTITY,
                true,
                false,
                Match.Whereabouts.IN_ACCOUNT,
                made.date(),
                made.amount(),
                made.payee());
    }

    public List<Long> transactionIds() {
        return whereabouts == Match.Whereabouts.IN_ACCOUNT ? EntryKeys.transactionIds(key) : List.of();
    }

    /** Whether the account has it, or is about to. */
    public boolean isInBudget() {
        return whereabouts == Match.Whereabouts.IN_ACCOUNT || whereabouts == Match.Whereabouts.COMING;
    }

    RowPair answered(boolean now) {
        return new RowPair(key, basis, certain, now, whereabouts, date, amount, payee);
    }

    public RowPair withAmount(BigDecimal now) {
        return new RowPair(key, basis, certain, answered, whereabouts, date, now, payee);
    }
}
