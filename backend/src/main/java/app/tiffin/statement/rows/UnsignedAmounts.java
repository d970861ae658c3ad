package app.tiffin.statement.rows;

import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gives amounts that all lack a sign the one that the running balance shows, where it moves both ways. */
final class UnsignedAmounts {

    private UnsignedAmounts() {}

    /** A balance that the file states outside its rows may serve as the balance before the oldest row. */
    static List<Booking> signedByBalance(
            List<Booking> bookings, Supplier<List<BigDecimal>> statedBalances, LeftOutLines leftOut) {
        if (bookings.size() < 3 || !bookings.stream().allMatch(UnsignedAmounts::isUnsignedWithBalance)) {
            return bookings;
        }
        List<Booking> oldestFirst = new ArrayList<>(bookings);
        boolean reversed = !movesByEachAmount(oldestFirst);
        if (reversed) {
            Collections.reverse(oldestFirst);
        }
        if (!movesByEachAmount(oldestFirst)) {
            return bookings;
        }
        List<Booking> signed = new ArrayList<>();
        for (int at = 1; at < oldestFirst.size(); at++) {
            signed.add(oldestFirst.get(at).withAmount(rise(oldestFirst, at)));
        }
        if (signed.stream().map(booking -> booking.amount().signum()).distinct().count() == 1) {
            return bookings;
        }
        Booking oldest = oldestFirst.get(0);
        List<BigDecimal> rises = statedBalances.get().stream()
                .map(Objects.requireNonNull(oldest.balance())::subtract)
                .filter(rise -> rise.abs().compareTo(oldest.amount()) == 0)
                .map(Money::withCents)
                .distinct()
                .toList();
        if (rises.size() == 1) {
            signed.add(0, oldest.withAmount(rises.get(0)));
        } else {
            leftOut.problem(
                    oldest.line(),
                    "Only the running balance tells money in from money out in this file, and this oldest line has no"
                            + " balance before it. Export from an earlier day.");
        }
        if (reversed) {
            Collections.reverse(signed);
        }
        return signed;
    }

    private static boolean isUnsignedWithBalance(Booking booking) {
        return !booking.directed() && booking.amount().signum() > 0 && booking.balance() != null;
    }

    private static boolean movesByEachAmount(List<Booking> oldestFirst) {
        return IntStream.range(1, oldestFirst.size())
                .allMatch(at -> rise(oldestFirst, at)
                                .abs()
                                .compareTo(oldestFirst.get(at).amount())
                        == 0);
    }

    private static BigDecimal rise(List<Booking> oldestFirst, int at) {
        return Objects.requireNonNull(oldestFirst.get(at).balance())
                .subtract(Objects.requireNonNull(oldestFirst.get(at - 1).balance()));
    }
}
