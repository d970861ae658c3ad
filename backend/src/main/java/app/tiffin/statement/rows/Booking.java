package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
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
 * An entry with its day and its amount.
 *
 * @param directed whether the file states the direction, so that the amount is final; else it stands as written
 * @param fee never negative
 */
record Booking(
        DatedLine entry,
        LocalDate date,
        BigDecimal amount,
        boolean directed,
        BigDecimal fee,
        @Nullable String currency,
        @Nullable BigDecimal balance) {

    static LocalDate newestDay(List<Booking> bookings) {
        return Collections.max(bookings, Comparator.comparing(Booking::date)).date();
    }

    BigDecimal amountWith(Sign sign) {
        return directed ? amount : sign.apply(amount);
    }

    Booking withAmount(BigDecimal other) {
        boolean same = other.scale() == amount.scale() && other.compareTo(amount) == 0;
        return same ? this : new Booking(entry, date, other, directed, fee, currency, balance);
    }

    /** What the running balance says about these amounts. */
    static RunningBalance balanceOf(List<Booking> bookings, Roles roles, Function<Booking, BigDecimal> amount) {
        if (!roles.has(Role.BALANCE)) {
            return RunningBalance.NONE;
        }
        return new RunningBalance(bookings.stream()
                .map(booking -> new BalanceStep(
                        roles.text(booking.entry().line(), Role.ACCOUNT) + " " + booking.currency(),
                        booking.date(),
                        amount.apply(booking),
                        booking.balance()))
                .toList());
    }
}
