package app.tiffin.statement.rows;

import app.tiffin.statement.Skipped;
import app.tiffin.statement.value.Sign;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Gives each booking its final amount: money out negative, and any fee on top taken off. */
final class FinalAmounts {

    private FinalAmounts() {}

    static List<Booking> settle(List<Booking> bookings, Sign sign, LeftOutLines leftOut) {
        boolean feesOnTop = feesAreOnTop(bookings, sign, leftOut);
        List<Booking> settled = new ArrayList<>(bookings.size());
        for (Booking booking : bookings) {
            BigDecimal amount = feesOnTop ? booking.amountWith(sign).subtract(booking.fee()) : booking.amountWith(sign);
            if (amount.signum() == 0) {
                leftOut.skip(booking.line(), Skipped.ZERO_AMOUNT);
            } else {
                settled.add(booking.withAmount(amount));
            }
        }
        return settled;
    }

    /** Some banks list a fee that the amount already includes. The running balance tells which. */
    private static boolean feesAreOnTop(List<Booking> bookings, Sign sign, LeftOutLines leftOut) {
        if (bookings.stream().allMatch(booking -> booking.fee().signum() == 0)) {
            return false;
        }
        int included =
                Booking.balanceOf(bookings, booking -> booking.amountWith(sign)).holding();
        int onTop = Booking.balanceOf(
                        bookings, booking -> booking.amountWith(sign).subtract(booking.fee()))
                .holding();
        if (included == onTop) {
            leftOut.warn(
                    "Fees were taken off the amounts. If the amounts include them already, set the fee column to ignore.");
        }
        return onTop >= included;
    }
}
