package app.tiffin.statement.mt940;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.StatementPage;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Cells;
import app.tiffin.statement.value.WrittenDate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A statement line, {@code :61:}, with the details that follow it. */
record SwiftEntry(int line, SwiftField field, SwiftDetails details) {

    /**
     * The value date, the booking day, the direction, a letter of the currency, the amount, the kind of transaction,
     * the customer's reference and the bank's.
     */
    private static final Pattern LINE = Pattern.compile(
            "(\\d{6})(\\d{4})? *(R[CD]|E?[CD])[A-Z]? ?(\\d{1,18}(?:[,.]\\d{0,8})?)(?![\\d,.])(?:[NFS]([\\w ]{3}))?(.*?)(?://(.*))?");

    private static final int MONTHS_IN_HALF_A_YEAR = 6;

    void addTo(StatementPage page, @Nullable String currency) {
        Matcher parts = LINE.matcher(field.firstLine());
        LocalDate booked = parts.matches() ? booked(parts.group(1), parts.group(2)) : null;
        if (booked == null) {
            page.problem(
                    line,
                    "The date, direction and amount in " + Cells.quoted(field.firstLine()) + " cannot be read.",
                    field.firstLine() + "," + details.description());
            return;
        }
        // The reversal of a credit takes money out.
        String direction = parts.group(3);
        BigDecimal amount = amount(parts.group(4), direction.endsWith("D") != direction.startsWith("R"));
        String supplement = Cells.tidy(
                String.join(" ", field.lines().subList(1, field.lines().size())));
        String reference = reference(parts.group(6));
        String description =
                details.description().isEmpty() ? EntryTexts.description(supplement, reference) : details.description();
        String payee =
                description.isEmpty() ? EntryTexts.nameOfCode(requireNonNullElse(parts.group(5), "")) : details.payee();
        Wording wording = new Wording(description)
                .name(payee)
                .notes(Wording.notesBeside(
                        payee.isEmpty() ? description : payee,
                        details.message(),
                        details.kind(),
                        supplement,
                        Cells.isWordy(reference) ? reference : ""))
                .bankId(reference(requireNonNullElse(parts.group(7), "")));
        Cell date = page.cell(parts.group(1), booked);
        // An interim report marks the entries that it only expects.
        Unbooked expected = direction.startsWith("E") ? Unbooked.UNPOSTED : null;
        page.add(new PrintedEntry(line, date, date, PrintedAmount.stated(amount), currency, wording, expected));
    }

    static BigDecimal amount(String digits, boolean negative) {
        BigDecimal amount = new BigDecimal(digits.replace(',', '.'));
        return negative ? amount.negate() : amount;
    }

    /** Six digits, the year first. */
    static @Nullable LocalDate day(String digits) {
        return day(WrittenDate.fullYear(Integer.parseInt(digits, 0, 2, 10)), digits.substring(2));
    }

    /** Banks that count thirty days to every month date their interest the 30th of February. */
    private static @Nullable LocalDate day(int year, String monthAndDay) {
        int month = Integer.parseInt(monthAndDay, 0, 2, 10);
        int day = Integer.parseInt(monthAndDay, 2, 4, 10);
        if (month < 1 || month > Month.DECEMBER.getValue() || day < 1) {
            return null;
        }
        int length = Month.of(month).length(Year.isLeap(year));
        return day <= Math.max(length, 30) ? LocalDate.of(year, month, Math.min(day, length)) : null;
    }

    /** The booking day has no year. It takes the one that brings it nearest to the value date. */
    private static @Nullable LocalDate booked(String valueDate, @Nullable String bookingDay) {
        LocalDate value = day(valueDate);
        if (value == null || bookingDay == null || bookingDay.equals("0000")) {
            return value;
        }
        int monthsLater = Integer.parseInt(bookingDay, 0, 2, 10) - value.getMonthValue();
        int turn = Math.abs(monthsLater) > MONTHS_IN_HALF_A_YEAR ? -Integer.signum(monthsLater) : 0;
        return day(value.getYear() + turn, bookingDay);
    }

    private static String reference(String written) {
        String reference = Cells.tidy(written);
        return reference.equalsIgnoreCase("NONREF") ? "" : reference;
    }
}
