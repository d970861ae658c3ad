package app.tiffin.statement.resolve;

import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A section's balances, and whether they add up with its rows. */
record BalanceProof(@Nullable BigDecimal opening, @Nullable BigDecimal closing, boolean proved) {

    /** Warns where they do not. */
    static BalanceProof of(List<Booking> rows, StatedFacts stated, StatementBuilder statement) {
        BigDecimal opening = stated.opening();
        BigDecimal closing = stated.closing();
        if (opening != null && closing != null) {
            BigDecimal sum = Money.withCents(Booking.sum(rows));
            if (closing.subtract(opening).compareTo(sum) == 0) {
                return new BalanceProof(opening, closing, true);
            }
            if (opening.subtract(closing).compareTo(sum) == 0) {
                // A card's statement shows a debt as a positive balance.
                return new BalanceProof(opening.negate(), closing.negate(), true);
            }
            statement.warn("The rows add up to %s, but the balance goes from %s to %s. Rows may be missing."
                    .formatted(sum, opening, closing));
            return new BalanceProof(opening, closing, false);
        }
        BalanceChain running = Booking.chain(rows, Booking::amount);
        BigDecimal newest = running.closing();
        if (newest != null) {
            return new BalanceProof(newest.subtract(Booking.sum(rows)), newest, true);
        }
        if (running.holding() < running.steps()) {
            statement.warn("The running balance does not add up at " + (running.steps() - running.holding()) + " of "
                    + running.steps()
                    + " steps, so it proves nothing. That is usual if the export was filtered or sorted.");
        }
        return new BalanceProof(opening, closing, !running.provingWays().isEmpty());
    }
}
