package app.tiffin.statement.rows;

import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Gives each booking its final amount: money out negative, and any fee on top taken off. */
public final class Settlement {

    private Settlement() {}

    public static List<Booking> settle(List<Booking> bookings, Roles roles, Sign sign, Ledger ledger) {
        boolean feesOnTop = feesAreOnTop(bookings, roles, sign, ledger);
        List<Booking> settled = new ArrayList<>(bookings.size());
        for (Booking booking : bookings) {
            BigDecimal amount = feesOnTop ? booking.amountWith(sign).subtract(booking.fee()) : booking.amountWith(sign);
            if (amount.signum() == 0) {
                ledger.skip(booking.entry().line(), "The amount is zero.");
            } else {
                settled.add(booking.withAmount(withCents(amount)));
            }
        }
        return settled;
    }

    /** Some banks list a fee that the amount already includes. The running balance tells which. */
    private static boolean feesAreOnTop(List<Booking> bookings, Roles roles, Sign sign, Ledger ledger) {
        if (bookings.stream().allMatch(booking -> booking.fee().signum() == 0)) {
            return false;
        }
        int included = new RunningBalance(bookings, roles, booking -> booking.amountWith(sign)).holding();
        int onTop = new RunningBalance(
                        bookings, roles, booking -> booking.amountWith(sign).subtract(booking.fee()))
                .holding();
        if (included == onTop) {
            ledger.notice(
                    "Fees were taken off the amounts. If the amounts include them already, set the fee column to ignore.");
        }
        return onTop >= included;
    }

    /** One spelling for an amount, whether the file wrote 12.5, 12.50 or 12.5000. */
    static BigDecimal withCents(BigDecimal amount) {
        return amount.scale() == 2
                ? amount
                : amount.setScale(Math.max(2, amount.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }
}
