package app.tiffin.statement.rows;

import app.tiffin.statement.grid.Line;
import app.tiffin.statement.section.BalanceStep;
import app.tiffin.statement.section.RunningBalance;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A line with its day and its amount.
 *
 * @param account the file's name for its account; empty if it has none
 * @param directed whether the file states the direction, so that the amount is final; else it stands as written
 * @param fee never negative
 */
record Booking(
        DatedLine source,
        String account,
        LocalDate date,
        BigDecimal amount,
        boolean directed,
        BigDecimal fee,
        @Nullable String currency,
        @Nullable BigDecimal balance) {

    static LocalDate newestDay(List<Booking> bookings) {
        return Collections.max(bookings, Comparator.comparing(Booking::date)).date();
    }

    static BigDecimal sum(List<Booking> bookings) {
        return bookings.stream().map(Booking::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** What the running balance says about these amounts. */
    static RunningBalance balanceOf(List<Booking> bookings, Function<Booking, BigDecimal> amount) {
        if (bookings.stream().allMatch(booking -> booking.balance == null)) {
            return RunningBalance.NONE;
        }
        return new RunningBalance(bookings.stream()
                .map(booking -> new BalanceStep(booking.chain(), booking.date, amount.apply(booking), booking.balance))
                .toList());
    }

    Line line() {
        return source.line();
    }

    /** The same for all bookings that share a running balance. */
    String chain() {
        return account + " " + currency;
    }

    BigDecimal amountWith(Sign sign) {
        return directed ? amount : sign.apply(amount);
    }

    Booking withAmount(BigDecimal other) {
        return other.compareTo(amount) == 0
                ? this
                : new Booking(source, account, date, other, directed, fee, currency, balance);
    }
}
