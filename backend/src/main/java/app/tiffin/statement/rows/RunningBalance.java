package app.tiffin.statement.rows;

import app.tiffin.statement.ClosingBalance;
import app.tiffin.statement.Role;
import app.tiffin.statement.columns.BalanceChain;
import app.tiffin.statement.columns.BalanceChain.Way;
import app.tiffin.statement.columns.Roles;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a file's running balance says about its amounts. */
public final class RunningBalance {

    private final List<Booking> bookings;

    private final BalanceChain chain = new BalanceChain();
    private final Set<String> accounts = new HashSet<>();

    RunningBalance(List<Booking> bookings, Roles roles, Function<Booking, BigDecimal> amount) {
        this.bookings = bookings;

        for (Booking booking : roles.has(Role.BALANCE) ? bookings : List.<Booking>of()) {
            String account = roles.cell(booking.entry().line(), Role.ACCOUNT) + " " + booking.currency();
            accounts.add(account);
            chain.add(account, amount.apply(booking), booking.balance());
        }
    }

    public static RunningBalance of(List<Booking> bookings, Roles roles) {
        return new RunningBalance(bookings, roles, Booking::amount);
    }

    /** Whether every step holds, in one way. */
    public boolean addsUp() {
        return chain.steps() > 0 && !ways(chain.steps()).isEmpty();
    }

    public Optional<String> notice() {
        if (chain.mostHolding() == chain.steps()) {
            return Optional.empty();
        }
        return Optional.of("The running balance does not add up at " + (chain.steps() - chain.mostHolding()) + " of "
                + chain.steps() + " steps, so it proves nothing. That is usual if the export was filtered or sorted.");
    }

    /** The balance after the newest row, if the file has one account and leaves no doubt which row that is. */
    public @Nullable ClosingBalance closing() {
        List<Way> ways = ways(chain.steps());
        if (!addsUp() || ways.size() > 1 || accounts.size() > 1) {
            return null;
        }
        Way way = ways.get(0);
        BigDecimal balance =
                bookings.get(way.isNewestFirst() ? 0 : bookings.size() - 1).balance();
        // Within one day, a debt after each row cannot be told from a balance before each.
        if (balance == null || (way.isInverted() && age() == 0)) {
            return null;
        }
        LocalDate newest = Booking.newestDay(bookings);
        return new ClosingBalance(Settlement.withCents(way.isInverted() ? balance.negate() : balance), newest);
    }

    /** Whether there is a balance, and it moves at odds with the amounts. */
    boolean followsNoWay() {
        return chain.holdingInSize() > chain.mostHolding();
    }

    int holding() {
        return chain.mostHolding();
    }

    /** 1 if the balance mostly rises with the amounts, -1 if it mostly falls with them, else 0. */
    int trend() {
        int most = chain.mostHolding();
        List<Way> ways = most > 0 && most * 2 >= chain.steps() ? ways(most) : List.of();
        return (ways.stream().anyMatch(way -> !way.isInverted()) ? 1 : 0)
                - (ways.stream().anyMatch(Way::isInverted) ? 1 : 0);
    }

    /** The ways in which this many steps hold, and which the dates do not contradict. */
    private List<Way> ways(int holding) {
        int age = age();
        return Arrays.stream(Way.values())
                .filter(way -> chain.holding(way) == holding)
                .filter(way -> age == 0 || way.isNewestFirst() == (age > 0))
                .toList();
    }

    /** Above 0 if the first row is the newer, below 0 if the last is. */
    private int age() {
        return bookings.isEmpty()
                ? 0
                : bookings.get(0)
                        .date()
                        .compareTo(bookings.get(bookings.size() - 1).date());
    }
}
