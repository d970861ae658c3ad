package app.tiffin.statement.section;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks amounts against a running balance. A step leads from one row with a balance to the next of the same account,
 * and it holds if the balance moved by the amounts between them.
 */
public final class BalanceChain {

    /** One way in which a balance can follow the amounts. */
    enum Way {
        OLDEST_FIRST,
        NEWEST_FIRST,
        /** The balance falls as the amounts rise: it is a debt, or the amounts have the other sign. */
        OLDEST_FIRST_INVERTED,
        NEWEST_FIRST_INVERTED;

        boolean isInverted() {
            return this == OLDEST_FIRST_INVERTED || this == NEWEST_FIRST_INVERTED;
        }

        boolean isNewestFirst() {
            return this == NEWEST_FIRST || this == NEWEST_FIRST_INVERTED;
        }
    }

    /** The last row with a balance, and the sum of the rows without one since. */
    private record LastBalance(BigDecimal balance, BigDecimal amount, BigDecimal since) {}

    private final Map<String, LastBalance> lastByAccount = new HashMap<>();
    private final Map<Way, Integer> holding = new EnumMap<>(Way.class);
    private int holdingInSize;
    private int steps;

    public void add(String account, BigDecimal amount, @Nullable BigDecimal balance) {
        LastBalance last = lastByAccount.get(account);
        if (balance == null) {
            if (last != null) {
                lastByAccount.put(
                        account,
                        new LastBalance(
                                last.balance(), last.amount(), last.since().add(amount)));
            }
            return;
        }
        if (last != null) {
            BigDecimal rise = balance.subtract(last.balance());
            BigDecimal later = last.since().add(amount);
            BigDecimal earlier = last.since().add(last.amount());
            tally(Way.OLDEST_FIRST, rise, later);
            tally(Way.OLDEST_FIRST_INVERTED, rise, later.negate());
            tally(Way.NEWEST_FIRST, rise, earlier.negate());
            tally(Way.NEWEST_FIRST_INVERTED, rise, earlier);
            boolean sameSize =
                    rise.abs().compareTo(later.abs()) == 0 || rise.abs().compareTo(earlier.abs()) == 0;
            holdingInSize += sameSize && rise.signum() != 0 ? 1 : 0;
            steps++;
        }
        lastByAccount.put(account, new LastBalance(balance, amount, BigDecimal.ZERO));
    }

    int steps() {
        return steps;
    }

    int holding(Way way) {
        return holding.getOrDefault(way, 0);
    }

    public int mostHolding() {
        return holding.values().stream().max(Comparator.naturalOrder()).orElse(0);
    }

    /** The steps that hold when signs are left aside, as they must be before direction flags are read. */
    public int holdingInSize() {
        return holdingInSize;
    }

    private void tally(Way way, BigDecimal rise, BigDecimal expected) {
        if (rise.compareTo(expected) == 0) {
            holding.merge(way, 1, Integer::sum);
        }
    }
}
