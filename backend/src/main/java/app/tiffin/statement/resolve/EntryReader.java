package app.tiffin.statement.resolve;

import static java.util.Objects.requireNonNull;

import app.tiffin.statement.Skipped;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Money;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the day and the amount of a part's entries. What cannot be read becomes a problem, and the rest goes on. */
final class EntryReader {

    private static final int MOST_DAYS_TO_POSTING = 60;

    /** A cell that makes its entry a problem. Files may have many, so it carries no stack trace. */
    private static final class BadCell extends Exception {

        BadCell(String message) {
            super(message, null, false, false);
        }
    }

    private final Notation notation;
    private final LocalDate latest;
    private final LocalDate lastDay;
    private final StatementBuilder statement;
    private @Nullable LocalDate previousDay;

    /** Dates with no year fall in the twelve months up to {@code latest}, and entries with no date on {@code lastDay}. */
    EntryReader(Notation notation, LocalDate latest, LocalDate lastDay, StatementBuilder statement) {
        this.notation = notation;
        this.latest = latest;
        this.lastDay = lastDay;
        this.statement = statement;
    }

    List<Booking> read(List<PrintedEntry> entries) {
        List<Booking> bookings = new ArrayList<>(entries.size());
        for (PrintedEntry entry : entries) {
            try {
                Booking booking = booking(entry);
                if (booking.amount().signum() != 0 || booking.fee().signum() != 0) {
                    bookings.add(booking);
                } else {
                    statement.skip(entry, Skipped.ZERO_AMOUNT);
                }
            } catch (BadCell bad) {
                Unbooked unbooked = entry.unbooked();
                if (unbooked != null) {
                    statement.skip(entry, unbooked.reason());
                } else {
                    statement.problem(entry.line(), String.valueOf(bad.getMessage()), entry.text());
                }
            }
        }
        return bookings;
    }

    private Booking booking(PrintedEntry entry) throws BadCell {
        LocalDate day = day(entry.date());
        BigDecimal fee = value(entry.fee(), 1, "fee").abs();
        PrintedAmount printed = entry.amount();
        BigDecimal amount = value(printed.figure(), printed.factor(), "amount");
        BigDecimal second = value(printed.second(), printed.secondFactor(), "amount");
        amount = second.signum() == 0 ? amount : amount.add(second);
        if (fee.signum() == 0
                && printed.figure().numeral() == null
                && printed.second().numeral() == null) {
            throw new BadCell("The line has no amount.");
        }
        if (printed.direction() == Direction.UNKNOWN && amount.signum() != 0) {
            throw new BadCell("Nothing says which way the money went.");
        }
        WrittenDate posted = entry.postedDate().date();
        Numeral balance = entry.balance().numeral();
        LocalDate postedDay = posted == null
                ? null
                : entry.postedDate().equals(entry.date())
                        ? day
                        : posted.upTo(day.plusDays(MOST_DAYS_TO_POSTING), notation.order());
        Direction direction = amount.signum() == 0 ? Direction.STATED : printed.direction();
        BigDecimal after = balance == null ? null : balance.value(notation.mark());
        return new Booking(entry, day, postedDay, amount, direction, fee, after);
    }

    /** Reuses the last date object, since consecutive rows mostly have the same date. */
    private LocalDate day(Cell cell) throws BadCell {
        if (cell.equals(Cell.EMPTY)) {
            return lastDay;
        }
        WrittenDate date = cell.date();
        if (date == null) {
            throw new BadCell(
                    cell.text().isEmpty()
                            ? "The date is missing."
                            : "The date " + Cells.quoted(cell.text()) + " cannot be read.");
        }
        LocalDate day = date.upTo(latest, notation.order());
        if (day == null) {
            throw new BadCell("The date " + Cells.quoted(cell.text()) + " does not exist"
                    + (date.isCertain() ? "." : " when read " + notation.order().label() + "."));
        }
        previousDay = day.equals(previousDay) ? requireNonNull(previousDay) : day;
        return previousDay;
    }

    private BigDecimal value(Cell cell, int factor, String name) throws BadCell {
        Numeral numeral = cell.numeral();
        if (numeral == null) {
            if (Cells.isBlank(cell.text())) {
                return BigDecimal.ZERO;
            }
            throw new BadCell("The " + name + " " + Cells.quoted(cell.text()) + " is not a number.");
        }
        BigDecimal value = numeral.value(notation.mark());
        String fault = value == null
                ? "does not fit this file, where decimals follow a "
                        + notation.mark().id() + "."
                : Money.fault(value);
        if (fault != null) {
            throw new BadCell("The " + name + " " + Cells.quoted(numeral.digits()) + " " + fault);
        }
        return Money.withCents(factor < 0 ? requireNonNull(value).negate() : requireNonNull(value));
    }
}
