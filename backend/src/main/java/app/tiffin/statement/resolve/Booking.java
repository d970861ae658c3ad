package app.tiffin.statement.resolve;

import app.tiffin.statement.RowPart;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An entry with its day and its amount.
 *
 * @param amount as written while its direction is {@link Direction#BY_SIGN}
 * @param fee never negative
 * @param parts and {@code offBalance}: as in {@link app.tiffin.statement.Row}, once the amount is settled
 */
public record Booking(
        PrintedEntry entry,
        LocalDate date,
        @Nullable LocalDate postedDate,
        BigDecimal amount,
        Direction direction,
        BigDecimal fee,

        @Nullable BigDecimal balance,
        List<RowPart> parts,
        BigDecimal offBalance) {

    Booking(
            PrintedEntry entry,
            LocalDate date,
            @Nullable LocalDate postedDate,
            BigDecimal amount,
            Direction direction,
            BigDecimal fee,
            @Nullable BigDecimal balance) {
        this(entry, date, postedDate, amount, direction, fee, balance, List.of(), BigDecimal.ZERO);
    }

    /** As much of an entry with a plain amount as weighing its sign needs. */
    public static Booking bySign(PrintedEntry entry) {
        BigDecimal amount = new BigDecimal(entry.amount().figure().text());
        return new Booking(entry, LocalDate.EPOCH, null, amount, Direction.BY_SIGN, BigDecimal.ZERO, null);
    }

    public static BigDecimal sum(List<Booking> bookings) {
        return bookings.stream().map(Booking::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** On which any was posted. */
    public static LocalDate firstDay(List<Booking> bookings) {
        return bookings.stream()
                .map(Booking::postingDay)
                .min(LocalDate::compareTo)
                .orElse(LocalDate.MAX);
    }

    public static LocalDate lastDay(List<Booking> bookings) {
        return bookings.stream()
                .map(Booking::postingDay)
                .max(LocalDate::compareTo)
                .orElse(LocalDate.MIN);
    }

    /** What the running balance of one part says about these amounts. */
    public static BalanceChain chain(List<Booking> bookings, Function<Booking, BigDecimal> amount) {
        BalanceChain chain = new BalanceChain();
        if (bookings.stream().anyMatch(booking -> booking.balance != null)) {
            for (Booking each : bookings) {
                chain.add(String.valueOf(each.entry.currency()), each.postingDay(), amount.apply(each), each.balance);
            }
        }
        return chain;
    }

    public boolean isNegative() {
        return amount.signum() < 0;
    }

    public LocalDate postingDay() {
        return postedDate != null ? postedDate : date;
    }

    public boolean goesBySign() {
        return direction == Direction.BY_SIGN;
    }

    BigDecimal amountWith(Sign sign, boolean feeOnTop) {
        BigDecimal signed = goesBySign() ? sign.apply(amount) : amount;
        return feeOnTop ? signed.subtract(fee) : signed;
    }

    Booking withAmount(BigDecimal other) {
        return other.compareTo(amount) == 0 ? this : with(other, parts, offBalance);
    }

    Booking with(BigDecimal otherAmount, List<RowPart> otherParts, BigDecimal otherOffBalance) {
        return new Booking(entry, date, postedDate, otherAmount, direction, fee, balance, otherParts, otherOffBalance);
    }

    /** With no more of its amount than moves the balance. */
    Booking onBalance() {
        return offBalance.signum() == 0 ? this : withAmount(amount.subtract(offBalance));
    }
}
