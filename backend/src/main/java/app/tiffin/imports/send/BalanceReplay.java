package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Balance;
import app.tiffin.imports.model.StatementBalance;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Works out what a balance would be had one import never been made, by replaying the later imports twice: with that
 * import, and without it. Wherever the account held something else than the first replay gives, in amount or in date,
 * the user has changed it.
 */
final class BalanceReplay {

    /** Both are null until the replay knows what the account held. */
    private @Nullable Balance with;

    private @Nullable Balance without;

    /** The import's move of the balance, for as long as no statement has overwritten it. */
    private BigDecimal moved;

    /** The date of the balance that the import moved, if known. A balance of another date has been set since. */
    private final @Nullable Instant movedAsOf;

    private BalanceReplay(
            @Nullable Balance with, @Nullable Balance without, BigDecimal moved, @Nullable Instant movedAsOf) {
        this.with = with;
        this.without = without;
        this.moved = moved;
        this.movedAsOf = movedAsOf;
    }

    static BalanceReplay withoutStatement(Balance replaced, StatementBalance closing) {
        return new BalanceReplay(closing.over(replaced), replaced, BigDecimal.ZERO, null);
    }

    static BalanceReplay withoutMove(BigDecimal moved, @Nullable Instant movedAsOf) {
        return new BalanceReplay(null, null, moved, movedAsOf);
    }

    /** A later import moved the balance by its rows. */
    void move(BigDecimal by) {
        if (with != null && without != null) {
            with = with.plus(by);
            without = without.plus(by);
        }
    }

    /**
     * Replays a later import's setting of its statement's balance. Returns the balance that it would have replaced, in
     * place of {@code found}.
     */
    Balance offer(StatementBalance closing, Balance found) {
        Balance foundWithout = insteadOf(found);
        with = closing.over(found);
        without = closing.over(foundWithout);
        if (!found.isNewerThan(closing.date())) {
            moved = BigDecimal.ZERO;
        }
        return foundWithout;
    }

    /** What the account would hold at this point of the replay, given what it really held. */
    Balance insteadOf(Balance held) {
        if (gives(held)) {
            return requireNonNull(without);
        }
        return movedAsOf == null || movedAsOf.equals(held.asOf()) ? held.plus(moved.negate()) : held;
    }

    /** Whether the imports alone explain this balance. */
    boolean gives(Balance held) {
        return with != null && held.isSameAs(with);
    }
}
