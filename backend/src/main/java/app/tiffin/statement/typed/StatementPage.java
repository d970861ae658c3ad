package app.tiffin.statement.typed;

import app.tiffin.statement.resolve.Booking;
import app.tiffin.statement.resolve.Notation;
import app.tiffin.statement.resolve.PrintedAmount;
import app.tiffin.statement.resolve.PrintedEntry;
import app.tiffin.statement.resolve.Resolver;
import app.tiffin.statement.resolve.StatedFacts;
import app.tiffin.statement.resolve.StatementBuilder;
import app.tiffin.statement.resolve.StatementPart;
import app.tiffin.statement.value.Cell;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** One of the statements in a CAMT or MT940 file, whose entries must lead from its opening to its closing balance. */
public final class StatementPage {

    /** A balance and its day. */
    public record DatedBalance(BigDecimal amount, LocalDate day) {}

    private final StatementBuilder statement;
    private final String account;
    private final List<PrintedEntry> entries = new ArrayList<>();
    private final Map<LocalDate, Cell> days = new HashMap<>();
    private boolean hasProblem;
    private @Nullable DatedBalance opening;
    private @Nullable DatedBalance closing;
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;
    private String number = "";
    private @Nullable String currency;
    private int lastLine;

    /** The account is empty if the statement names none. */
    public StatementPage(StatementBuilder statement, String account) {
        this.statement = statement;
        this.account = account;
    }

    /** Makes sections of a file's statements. One that repeats an earlier one is skipped. */
    public static void resolve(List<StatementPage> pages, StatementBuilder statement) {
        Set<String> seen = new HashSet<>();
        List<StatementPart> distinct = new ArrayList<>();
        for (StatementPage page : pages) {
            // With neither a balance nor the bank's ids, equal entries may be equal payments.
            boolean telling = page.closing != null || page.entries.stream().allMatch(entry -> bankIdOf(entry) != null);
            if (pages.size() > 1 && telling && !seen.add(DigestUtils.sha256Hex(page.content()))) {
                page.entries.forEach(entry -> statement.skip(entry, "Its statement is in the file twice."));
            } else {
                distinct.add(page.part());
            }
        }
        Resolver.resolve(distinct, Notation.FIXED, Resolver.SignEvidence.NONE, statement);
    }

    /** Entries of one day share a cell. */
    public Cell cell(String written, @Nullable LocalDate day) {
        return day == null ? Cell.of(written, day) : days.computeIfAbsent(day, key -> Cell.of(key.toString(), key));
    }

    public void add(PrintedEntry entry) {
        entries.add(entry);
        boolean readable = entry.date().date() != null && entry.amount().direction() != PrintedAmount.Direction.UNKNOWN;
        hasProblem |= !readable && entry.unbooked() == null;
    }

    /** Whether it has neither a balance nor an entry. */
    public boolean isEmpty() {
        return opening == null && closing == null && entries.isEmpty();
    }

    public void problem(int line, String message, String text) {
        hasProblem = true;
        statement.problem(line, message, text);
    }

    public void opensWith(@Nullable DatedBalance balance) {
        opening = opening == null ? balance : opening;
    }

    /** Whether it has an opening or a closing balance but not both, and no problem that explains why. */
    public boolean lacksOneBalance() {
        return (opening == null) != (closing == null) && !hasProblem;
    }

    public void closesWith(@Nullable DatedBalance balance) {
        closing = balance;
    }

    public void covers(@Nullable LocalDate firstDay, @Nullable LocalDate lastDay) {
        from = firstDay;
        to = lastDay;
    }

    public StatementPage endsOn(int line, String ownNumber, @Nullable String ownCurrency) {
        lastLine = line;
        number = ownNumber;
        currency = ownCurrency;
        for (int at = entries.size() - 1; at >= 0 && opening != null && closing != null; at--) {
            if (entries.get(at).unbooked() == null) {
                entries.set(at, entries.get(at).with(entries.get(at).amount(), Cell.of(closing.amount)));
                break;
            }
        }
        return this;
    }

    private StatementPart part() {
        List<BigDecimal> balances = opening == null ? List.of() : List.of(opening.amount);
        return new StatementPart(
                account.isEmpty() ? null : account,
                entries,
                List.of(),
                null,
                balances,
                (rows, period, sign) -> facts(rows));
    }

    /** These formats always list every entry, so balances that do not add up are a problem. */
    private StatedFacts facts(List<Booking> rows) {
        LocalDate first = Booking.firstDay(rows);
        LocalDate last = Booking.lastDay(rows);
        BigDecimal start = opening == null ? null : opening.amount;
        BigDecimal end = closing == null ? null : closing.amount;
        StatedFacts facts = new StatedFacts(number.isEmpty() ? null : number, currency, null, null, start, end);
        if (opening != null && closing != null) {
            BigDecimal off = closing.amount.subtract(opening.amount).subtract(Booking.sum(rows));
            if (off.signum() != 0 && !hasProblem) {
                statement.problem(
                        lastLine,
                        "The statement that ends here does not add up, so rows may be missing: its closing balance is off by "
                                + off.toPlainString() + ".",
                        "Closing balance," + closing.amount.toPlainString());
            }
            // An opening balance is dated either the statement's first day or the last day of the one before.
            LocalDate lastDay = Collections.max(List.of(closing.day, last));
            facts = facts.covering(Collections.min(List.of(opening.day.plusDays(1), first, lastDay)), lastDay);
        }
        boolean holdsRows =
                from != null && to != null && !from.isAfter(to) && !from.isAfter(first) && !to.isBefore(last);
        return holdsRows ? facts.covering(from, to) : facts;
    }

    private String content() {
        Stream<String> texts = entries.stream().map(entry -> entry.text() + entry.unbooked() + bankIdOf(entry));
        return account + currency + opening + closing + texts.toList();
    }

    private static @Nullable String bankIdOf(PrintedEntry entry) {
        return entry.texts().wording(true).bankId();
    }
}
