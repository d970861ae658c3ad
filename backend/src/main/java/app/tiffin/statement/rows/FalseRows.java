package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.Keyword;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;

/** Removes lines that look like transactions but are not, as only the rows around them show. */
final class FalseRows {

    private static final int FEWEST_OTHER_ROWS = 2;

    private FalseRows() {}

    static List<Booking> removedFrom(List<Booking> bookings, Roles roles, LeftOutLines leftOut) {
        return withoutUnbooked(withoutTotal(withoutCarriedBalance(bookings, leftOut), leftOut), roles, leftOut);
    }

    /** A card's bill may begin with what was owed on the last one, dated and written like a purchase. */
    private static List<Booking> withoutCarriedBalance(List<Booking> bookings, LeftOutLines leftOut) {
        String text = bookings.size() <= FEWEST_OTHER_ROWS
                ? ""
                : bookings.get(0).source().description();

        boolean carried = !text.isEmpty()
                && Keyword.OPENING.isIn(text)
                && (Cue.within(text).contains(Cue.BALANCE) || Keyword.OWED.isIn(text))
                && !Keyword.PAYMENT.isIn(text);
        if (!carried || bookings.get(0).balance() != null) {
            return bookings;
        }
        leftOut.skip(bookings.get(0).line(), LineSorter.SUMMARY);
        return bookings.subList(1, bookings.size());
    }

    /** "Total" is also a filling station, so a dated one must be the last line and add up. */
    private static List<Booking> withoutTotal(List<Booking> bookings, LeftOutLines leftOut) {
        if (bookings.size() <= FEWEST_OTHER_ROWS) {
            return bookings;
        }
        Booking last = bookings.get(bookings.size() - 1);
        List<Booking> others = bookings.subList(0, bookings.size() - 1);
        if (!Cue.of(last.source().description()).contains(Cue.TOTAL)
                || Booking.sum(others).abs().compareTo(last.amount().abs()) != 0) {
            return bookings;
        }
        leftOut.skip(last.line(), LineSorter.SUMMARY);
        return others;
    }

    /** Where the bank gives each row a balance, those that are newer than the last balance have not been booked. */
    private static List<Booking> withoutUnbooked(List<Booking> bookings, Roles roles, LeftOutLines leftOut) {
        if (!roles.has(Role.BALANCE) || roles.has(Role.ACCOUNT) || roles.has(Role.STATUS)) {
            return bookings;
        }
        Predicate<Booking> lacksBalance = booking -> Cells.isBlank(roles.text(booking.line(), Role.BALANCE));
        List<Booking> withoutBalance = bookings.stream().filter(lacksBalance).toList();
        List<Booking> booked = bookings.stream().filter(lacksBalance.negate()).toList();
        if (withoutBalance.isEmpty() || booked.size() < Math.max(FEWEST_OTHER_ROWS, withoutBalance.size())) {
            return bookings;
        }
        LocalDate newest = Booking.newestDay(booked);
        if (!withoutBalance.stream().allMatch(booking -> booking.date().isAfter(newest))) {
            return bookings;
        }
        withoutBalance.forEach(booking -> leftOut.skip(booking.line(), "Pending: it has no balance yet."));
        return booked;
    }
}
