package app.tiffin.statement.resolve;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks amounts against a running balance. A step leads from one row with a balance to the next of the same currency,
 * and it holds if the balance moved by the amounts between them.
 */
public final class BalanceChain {

    /**
     * One way in which a balance can follow the amounts.
     *
     * @param inverted whether it falls as they rise: it is a debt, or the amounts have the other sign
     */
    public record Way(boolean newestFirst, boolean inverted) {}

    /** The balances before the oldest row and after the newest. Money owed is negative. */
    record Ends(BigDecimal opening, BigDecimal closing) {}

    /** The last row with a balance, and the sum of the rows without one since. */
    private record LastBalance(BigDecimal balance, BigDecimal amount, BigDecimal since) {}

    private static final List<Way> WAYS =
            List.of(new Way(false, false), new Way(true, false), new Way(false, true), new Way(true, true));

    private final Map<String, LastBalance> lastByCurrency = new HashMap<>();
    private final int[] holding = new int[WAYS.size()];
    private int holdingInSize;
    private int steps;
    private final Set<String> currencies = new HashSet<>();
    private LocalDate firstDay = LocalDate.EPOCH;
    private LocalDate lastDay = LocalDate.EPOCH;
    private @Nullable BigDecimal firstBalance;
    private @Nullable BigDecimal lastBalance;
    private BigDecimal firstAmount = BigDecimal.ZERO;
    private BigDecimal lastAmount = BigDecimal.ZERO;

    /** For rows whose days and currencies are not read yet. */
    public void add(BigDecimal amount, @Nullable BigDecimal balance) {
        add("", LocalDate.EPOCH, amount, balance);
    }

    /** The balance is that after the row, where the file states it. */
    void add(String currency, LocalDate day, BigDecimal amount, @Nullable BigDecimal balance) {
        if (currencies.isEmpty()) {
            firstDay = day;
            firstBalance = balance;
            firstAmount = amount;
        }
        currencies.add(currency);
        lastDay = day;
        lastBalance = balance;
        lastAmount = amount;
        LastBalance before = lastByCurrency.get(currency);
        if (balance != null) {
            if (before != null) {
                tally(balance.subtract(before.balance), before.since.add(amount), before.since.add(before.amount));
            }
            lastByCurrency.put(currency, new LastBalance(balance, amount, BigDecimal.ZERO));
        } else if (before != null) {
            lastByCurrency.put(currency, new LastBalance(before.balance, before.amount, before.since.add(amount)));
        }
    }

    public int steps() {
        return steps;
    }

    /** The steps that hold in the best way. */
    public int holding() {
        return IntStream.of(holding).max().orElseThrow();
    }

    /** The steps that hold when signs are left aside, as they must be before direction flags are read. */
    public int holdingInSize() {
        return holdingInSize;
    }

    /** The ways in which every step holds, and which the dates do not contradict. The plainest comes first. */
    public List<Way> provingWays() {
        return steps == 0 ? List.of() : ways(steps);
    }

    /** 1 if the balance mostly rises with the amounts, -1 if it mostly falls with them, else 0. */
    public int trend() {
        List<Way> ways = mostlyHolding();
        return (ways.stream().anyMatch(way -> !way.inverted) ? 1 : 0)
                - (ways.stream().anyMatch(Way::inverted) ? 1 : 0);
    }

    /** The balance after the newest row, negative if it is owed. Null unless all rows share one balance that adds up, and it is plain which is the newest. */
    public @Nullable BigDecimal closing() {
        if (provingWays().size() != 1 || currencies.size() > 1) {
            return null;
        }
        Way way = provingWays().get(0);
        BigDecimal newest = way.newestFirst ? firstBalance : lastBalance;
        // If all rows have one date, a debt stated after each row looks like a balance stated before each row.
        if (newest == null || (way.inverted && firstDay.equals(lastDay))) {
            return null;
        }
        return way.inverted ? newest.negate() : newest;
    }

    /** Of a balance that holds at most steps, so that what the others lack can be worked out. */
    Optional<Ends> ends() {
        List<Way> ways = mostlyHolding();
        if (ways.size() != 1 || currencies.size() > 1 || firstBalance == null || lastBalance == null) {
            return Optional.empty();
        }
        Way way = ways.get(0);
        BigDecimal first = way.inverted ? firstBalance.negate() : firstBalance;
        BigDecimal last = way.inverted ? lastBalance.negate() : lastBalance;
        return Optional.of(
                way.newestFirst
                        ? new Ends(last.subtract(lastAmount), first)
                        : new Ends(first.subtract(firstAmount), last));
    }

    private List<Way> mostlyHolding() {
        return holding() > 0 && holding() * 2 >= steps ? ways(holding()) : List.of();
    }

    /** The amounts since the last balance are {@code later} if the oldest row comes first, and else {@code earlier}. */
    private void tally(BigDecimal rise, BigDecimal later, BigDecimal earlier) {
        for (int at = 0; at < holding.length; at++) {
            Way way = WAYS.get(at);
            BigDecimal moved = way.newestFirst ? earlier : later;
            holding[at] += rise.compareTo(way.newestFirst == way.inverted ? moved : moved.negate()) == 0 ? 1 : 0;
        }
        boolean sameSize = rise.abs().compareTo(later.abs()) == 0 || rise.abs().compareTo(earlier.abs()) == 0;
        holdingInSize += sameSize && rise.signum() != 0 ? 1 : 0;
        steps++;
    }

    private List<Way> ways(int count) {
        return IntStream.range(0, holding.length)
                .filter(at -> holding[at] == count)
                .mapToObj(WAYS::get)
                .filter(way -> firstDay.equals(lastDay) || way.newestFirst == firstDay.isAfter(lastDay))
                .toList();
    }
}
