package app.tiffin.statement.rows;

import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry with its day and its amount.
 *
 * @param directed whether the file states the direction, so that the amount is final; else it stands as written
 * @param fee never negative
 */
public record Booking(
        Entry entry,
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
}
