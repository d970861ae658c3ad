package app.tiffin.statement.ofx;

import app.tiffin.statement.typed.IsoDays;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.typed.WrittenEntry;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the file writes it.
 *
 * @param currency where it is not the statement's
 * @param leftOutBecause why it is no booked transaction, if it is none
 */
record OfxTransaction(
        WrittenEntry written,
        String type,
        String purchased,
        String bankId,
        String merchantCode,
        @Nullable String currency,
        @Nullable String leftOutBecause) {

    /** Some banks fill the day of purchase with the day of the download, or with the first day of their calendar. */
    private static final int MOST_DAYS_TO_POSTING = 60;

    static OfxTransaction of(int line, NamedFields fields, boolean pending) {
        String type = fields.first("TRNTYPE").toUpperCase(Locale.ROOT);
        String name = fields.first("NAME", "PAYEE", "EXTDNAME");
        String memo = fields.first("MEMO");
        if (name.isEmpty() && memo.isEmpty()) {
            name = (type + " " + fields.first("CHECKNUM")).strip();
        }
        String leftOut = pending || type.equals("HOLD") ? "It is pending." : null;
        if (fields.first("CORRECTACTION").equalsIgnoreCase("DELETE")) {
            leftOut = "It withdraws an earlier transaction, which you may have to delete.";
        }
        // At a rate of 1, banks only mean to name the currency in which the card was used.
        boolean foreign = fields.count("CURRENCY/CURRATE") > 0
                && !fields.first("CURRENCY/CURRATE").matches("[01]([.,]0*)?");
        Cell date = Cell.of(fields.first("DTPOSTED", "DTUSER", "DTTRAN"));
        return new OfxTransaction(
                new WrittenEntry(line, date, Cell.of(fields.first("TRNAMT")), name, memo),
                type,
                fields.first("DTUSER"),
                fields.first("FITID"),
                fields.first("SIC"),
                foreign ? Currencies.code(fields.first("CURRENCY/CURSYM")) : null,
                leftOut);
    }

    /** The day as it is written, whatever time and zone follow. Null if there is none. */
    static @Nullable LocalDate day(String written) {
        LocalDate day = IsoDays.parse(written);
        if (day != null) {
            return day;
        }
        WrittenDate date = Dates.parse(written);
        List<LocalDate> readings = Stream.of(DateOrder.DMY, DateOrder.MDY)
                .map(order -> date == null ? null : date.in(order))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return readings.size() == 1 ? readings.get(0) : null;
    }

    /** The day of the purchase where that is stated and believable, and else the day of posting. */
    LocalDate date(LocalDate posted) {
        LocalDate day = purchased.isEmpty() ? null : day(purchased);
        return day == null || day.isAfter(posted) || day.isBefore(posted.minusDays(MOST_DAYS_TO_POSTING))
                ? posted
                : day;
    }

    @Nullable
    String knownMerchantCode() {
        return merchantCode.length() == 4 && merchantCode.matches("(?!0000)\\d{4}") ? merchantCode : null;
    }
}
