package app.tiffin.statement.rows;

import app.tiffin.statement.Role;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.columns.Roles;
import app.tiffin.statement.grid.Line;
import app.tiffin.statement.table.Table;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.Cue;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.DecimalMark;
import app.tiffin.statement.value.Money;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.Sign;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads each line's day and amount. What cannot be read becomes a problem, and the rest goes on. */
final class BookingReader {

    /** A cell that makes its line a problem. Files may have many, so it carries no stack trace. */
    private static final class BadCell extends Exception {
        BadCell(String message) {
            super(message, null, false, false);
        }
    }

    private final Roles roles;
    private final DateOrder order;
    private final DecimalMark mark;
    private final TableAccounts accounts;
    private final LeftOutLines leftOut;
    private final CurrencyReader currencies;
    private final Directions directions;
    private final Map<Role, Integer> usualSigns = new EnumMap<>(Role.class);

    private final List<DatedLine> datedLines;
    private @Nullable LocalDate lastDay;

    BookingReader(
            Table table,
            Roles roles,
            List<DatedLine> datedLines,
            DateOrder order,
            DecimalMark mark,
            TableAccounts accounts,
            LeftOutLines leftOut) {
        this.accounts = accounts;
        this.roles = roles;
        this.datedLines = datedLines;
        this.order = order;
        this.mark = mark;
        this.leftOut = leftOut;
        currencies = new CurrencyReader(table, roles);
        directions = new Directions(table, roles, datedLines);
    }

    List<Booking> read() {
        List<Booking> bookings = new ArrayList<>(datedLines.size());
        for (DatedLine dated : datedLines) {
            try {
                Booking booking = booking(dated);
                if (booking.amount().signum() != 0 || booking.fee().signum() != 0) {
                    bookings.add(booking);
                } else {
                    leftOut.skip(
                            dated.line(),
                            roles.has(Role.AMOUNT)
                                    ? Skipped.ZERO_AMOUNT
                                    : "Zero in both the debit and the credit column.");
                }
            } catch (BadCell bad) {
                if (dated.unbooked() != null) {
                    leftOut.skip(dated.line(), dated.unbooked());
                } else {
                    leftOut.problem(dated.line(), String.valueOf(bad.getMessage()));
                }
            }
        }
        return bookings;
    }

    Sign impliedSign() {
        return directions.impliedSign();
    }

    private Booking booking(DatedLine dated) throws BadCell {
        Line line = dated.line();
        LocalDate day = day(dated.date());
        if (day == null) {
            throw new BadCell("The date " + Cells.quoted(roles.text(line, Role.DATE)) + " does not exist when read "
                    + order.label() + ".");
        }
        BigDecimal fee = roles.has(Role.FEE) ? value(numeral(line, Role.FEE)).abs() : BigDecimal.ZERO;
        if (roles.lacksAmount(line)) {
            if (fee.signum() == 0) {
                throw new BadCell("The line has no amount.");
            }
            return new Booking(
                    dated, accounts.nameOf(line), day, BigDecimal.ZERO, true, fee, currencies.of(line), balance(line));
        }
        if (!roles.has(Role.AMOUNT) || roles.has(Role.OPPOSITE_AMOUNT)) {
            boolean named = !roles.has(Role.AMOUNT);
            BigDecimal amount = named
                    ? side(dated, Role.CREDIT).subtract(side(dated, Role.DEBIT))
                    : value(numeral(line, Role.AMOUNT)).subtract(value(numeral(line, Role.OPPOSITE_AMOUNT)));
            return new Booking(
                    dated, accounts.nameOf(line), day, amount, named, fee, currencies.of(line), balance(line));
        }
        Numeral numeral = Objects.requireNonNull(numeral(line, Role.AMOUNT));
        BigDecimal written = value(numeral);
        int factor = directions.factor(line, numeral);
        if (factor == 0 && directions.needFlags() && written.signum() != 0) {
            throw new BadCell(Cells.quoted(roles.text(line, Role.DIRECTION))
                    + " does not say whether the money came in or went out.");
        }
        return new Booking(
                dated,
                accounts.nameOf(line),
                day,
                factor < 0 ? written.negate() : written,
                factor != 0 || written.signum() == 0,
                fee,
                currencies.of(line, numeral),
                balance(line));
    }

    /**
     * The amount in the debit or the credit column. Some banks sign every debit and some none, so the sign is mostly
     * ignored. An unusual sign makes it negative only on a credit, or on a debit whose text calls it a refund.
     */
    private BigDecimal side(DatedLine dated, Role role) throws BadCell {
        BigDecimal value = value(numeral(dated.line(), role));
        int usual = usualSigns.computeIfAbsent(role, this::usualSign);
        if (value.signum() == 0 || value.signum() == usual) {
            return value.abs();
        }
        if (role == Role.CREDIT ? usual > 0 : Cue.within(dated.line().text()).contains(Cue.REFUND)) {
            return value.abs().negate();
        }
        leftOut.warn(
                "The " + role.id()
                        + " column has amounts of both signs. They were read by their column, so check for refunds among them.");
        return value.abs();
    }

    private int usualSign(Role role) {
        int positivesOverNegatives = datedLines.stream()
                .map(dated -> roles.cell(dated.line(), role).numeral())
                .filter(Objects::nonNull)
                .filter(numeral -> !numeral.isZero())
                .mapToInt(numeral ->
                        numeral.marker() == Numeral.Marker.MINUS || numeral.marker() == Numeral.Marker.DEBIT ? -1 : 1)
                .sum();
        return positivesOverNegatives < 0 ? -1 : 1;
    }

    /** Reuses the last date object, since consecutive rows mostly have the same date. */
    private @Nullable LocalDate day(WrittenDate date) {
        LocalDate day = date.in(order);
        lastDay = Objects.equals(day, lastDay) ? lastDay : day;
        return lastDay;
    }

    private @Nullable Numeral numeral(Line line, Role role) throws BadCell {
        String cell = roles.text(line, role);
        Numeral numeral = roles.cell(line, role).numeral();
        if (numeral == null && !Cells.isBlank(cell)) {
            throw new BadCell(
                    "The " + (role == Role.FEE ? "fee " : "amount ") + Cells.quoted(cell) + " is not a number.");
        }
        return numeral;
    }

    private BigDecimal value(@Nullable Numeral numeral) throws BadCell {
        if (numeral == null) {
            return BigDecimal.ZERO;
        }
        BigDecimal value = numeral.value(mark);
        if (value == null) {
            throw new BadCell("The amount " + Cells.quoted(numeral.digits())
                    + " does not fit this file, where decimals follow a " + mark.id() + ".");
        }
        String fault = Money.fault(value);
        if (fault != null) {
            throw new BadCell("The amount " + Cells.quoted(numeral.digits()) + " " + fault);
        }
        return Money.withCents(value);
    }

    private @Nullable BigDecimal balance(Line line) {
        Numeral numeral =
                roles.has(Role.BALANCE) ? roles.cell(line, Role.BALANCE).numeral() : null;
        return numeral == null ? null : numeral.value(mark);
    }
}
