package app.tiffin.statement.ofx;

import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedAmount.Direction;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Unbooked;
import app.tiffin.statement.resolve.Wording;
import app.tiffin.statement.typed.EntryTexts;
import app.tiffin.statement.typed.IsoDays;
import app.tiffin.statement.typed.NamedFields;
import app.tiffin.statement.value.Cell;
import app.tiffin.statement.value.Currencies;
import app.tiffin.statement.value.DateOrder;
import app.tiffin.statement.value.Dates;
import app.tiffin.statement.value.Numeral;
import app.tiffin.statement.value.WrittenDate;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A transaction as the file writes it.
 *
 * @param side -1 if its type says that money went out, 1 if it came in, and else 0
 * @param security the id of what was traded
 * @param corrected the bank's id of an earlier transaction that it replaces or withdraws, or nothing
 */
record OfxTransaction(
        PrintedEntry entry,
        Wording wording,
        String type,
        int side,
        String security,
        String corrected,
        boolean withdraws) {

    /** Some banks fill the day of purchase with the day of the download, or with the first day of their calendar. */
    private static final int MOST_DAYS_TO_POSTING = 60;

    private static final Set<String> TYPES_IN = Set.of("CREDIT", "DEP", "DIRECTDEP", "DIV");
    private static final Set<String> TYPES_OUT =
            Set.of("DEBIT", "DIRECTDEBIT", "CHECK", "FEE", "SRVCHG", "POS", "CASH");

    /** The group is the tag that holds the fields, and in a brokerage the type. Rows of one day share a cell, for speed. */
    static OfxTransaction of(int line, String group, NamedFields fields, Cell lastPosted) {
        boolean traded = !group.contains("STMTTRN");
        String type = traded
                ? group.replaceFirst("(?<=BUY|SELL).*", "")
                : fields.first("TRNTYPE", "LOANTRNTYPE").toUpperCase(Locale.ROOT);
        String security = traded ? fields.first("UNIQUEID") : "";
        String name = traded ? (type + " " + security).strip() : fields.first("NAME", "PAYEE", "EXTDNAME");
        String memo = fields.first("MEMO");
        if (name.isEmpty() && memo.isEmpty()) {
            name = (type + " " + fields.first("CHECKNUM")).strip();
        }
        String longName = fields.first("EXTDNAME");
        Wording wording = EntryTexts.wording(
                        EntryTexts.description(name, memo), longName.isEmpty() ? name : longName, memo)
                .bankId(fields.first("FITID"))
                .trade(type.equals("BUY") || type.equals("SELL"))
                .merchantCode(merchantCode(fields.first("SIC")));
        String written = fields.first("DTPOSTED", "DTUSER", "DTTRAN", "DTTRADE");
        Cell posted = written.equals(lastPosted.text()) ? lastPosted : Cell.of(written, day(written));
        Unbooked unbooked = OfxStatements.CASHLESS.contains(group)
                ? Unbooked.CASHLESS
                : group.equals("STMTTRNP") || type.equals("HOLD") ? Unbooked.UNPOSTED : EntryTexts.unbooked(name, memo);
        PrintedAmount amount = amount(type, Cell.of(fields.first("TRNAMT", "TOTAL")));
        Cell date = purchased(fields.first("DTUSER"), posted);
        PrintedEntry entry = new PrintedEntry(line, date, posted, amount, foreignCurrency(fields), wording, unbooked);
        boolean withdraws = fields.first("CORRECTACTION").equalsIgnoreCase("DELETE");
        return new OfxTransaction(
                entry, wording, type, sideOf(group, type), security, fields.first("CORRECTFITID"), withdraws);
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

    /** The amount's sign as it is written, or 0 if it is no booked number. */
    int signum() {
        Numeral numeral = entry.amount().figure().numeral();
        return numeral == null || entry.unbooked() != null ? 0 : numeral.signum();
    }

    /** A purchase of shares is money out whatever its sign, and a sale money in. */
    private static PrintedAmount amount(String type, Cell figure) {
        int side = type.equals("BUY") ? -1 : type.equals("SELL") ? 1 : 0;
        return side == 0 ? PrintedAmount.of(figure, 1, Direction.BY_SIGN) : PrintedAmount.going(side, figure);
    }

    private static int sideOf(String group, String type) {
        boolean in = TYPES_IN.contains(type) || (group.startsWith("LOAN") && type.equals("PAYMENT"));
        return in ? 1 : TYPES_OUT.contains(type) ? -1 : 0;
    }

    /** The day of the purchase where that is stated and believable, and else the day of posting. */
    private static Cell purchased(String written, Cell posted) {
        LocalDate day = written.isEmpty() ? null : day(written);
        LocalDate booked = day == null ? null : day(posted.text());
        return day == null
                        || booked == null
                        || day.isAfter(booked)
                        || day.isBefore(booked.minusDays(MOST_DAYS_TO_POSTING))
                ? posted
                : Cell.of(written, day);
    }

    /** At a rate of 1, banks only mean to name the currency in which the card was used. */
    private static @Nullable String foreignCurrency(NamedFields fields) {
        boolean foreign = fields.count("CURRENCY/CURRATE") > 0
                && !fields.first("CURRENCY/CURRATE").matches("[01]([.,]0*)?");
        return foreign ? Currencies.code(fields.first("CURRENCY/CURSYM")) : null;
    }

    private static @Nullable String merchantCode(String code) {
        return code.length() == 4 && code.matches("(?!0000)\\d{4}") ? code : null;
    }
}
