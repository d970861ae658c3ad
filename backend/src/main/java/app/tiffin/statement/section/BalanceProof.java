package app.tiffin.statement.section;

import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section's balances, and whether they add up with its rows.
 *
 * @param notice what to tell the user where they do not
 */
record BalanceProof(
        @Nullable BigDecimal opening,
        @Nullable BigDecimal closing,
        boolean proved,
        @Nullable String notice) {

    static final BalanceProof NONE = new BalanceProof(null, null, false, null);

    private static final String FILTERED = " That is usual if the export was filtered or sorted.";

    static BalanceProof of(List<BalanceStep> steps, StatedFacts stated) {
        BigDecimal opening = stated.opening();
        BigDecimal closing = stated.closing();
        RunningBalance running = new RunningBalance(steps);
        if (opening != null && closing != null) {
            return between(opening, closing, steps);
        }
        RunningBalance.Ends ends = running.ends();
        if (ends != null) {
            return new BalanceProof(ends.opening(), ends.closing(), true, null);
        }
        int broken = running.steps() - running.holding();
        return new BalanceProof(
                opening,
                closing,
                running.addsUp(),
                broken == 0
                        ? null
                        : "The running balance does not add up at " + broken + " of " + running.steps()
                                + " steps, so it proves nothing." + FILTERED);
    }

    private static BalanceProof between(BigDecimal opening, BigDecimal closing, List<BalanceStep> steps) {
        BigDecimal sum = steps.stream().map(BalanceStep::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal rise = closing.subtract(opening);
        if (rise.compareTo(sum) == 0) {
            return new BalanceProof(opening, closing, true, null);
        }
        if (rise.negate().compareTo(sum) == 0) {
            // A card's statement shows a debt as a positive balance.
            return new BalanceProof(opening.negate(), closing.negate(), true, null);
        }
        return new BalanceProof(
                opening,
                closing,
                false,
                "The rows add up to " + Money.withCents(sum).toPlainString() + ", but the balance goes from "
                        + opening.toPlainString() + " to " + closing.toPlainString() + ". Rows may be missing.");
    }
}
