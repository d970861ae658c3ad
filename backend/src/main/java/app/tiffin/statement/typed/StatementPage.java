package app.tiffin.statement.typed;

import app.tiffin.statement.section.BankEntry;
import app.tiffin.statement.section.StatedFacts;
import app.tiffin.statement.section.StatementBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the statements in a CAMT or MT940 file, whose entries must lead from its opening to its closing balance. */
public final class StatementPage {

    /** A balance and its day. */
    public record DatedBalance(BigDecimal amount, LocalDate day) {}

    private final StatementBuilder statement;
    private final @Nullable String account;
    private BigDecimal sum = BigDecimal.ZERO;
    private LocalDate first = LocalDate.MAX;
    private LocalDate last = LocalDate.MIN;
    private boolean hasProblem;
    private @Nullable DatedBalance opening;
    private @Nullable DatedBalance closing;
    private @Nullable LocalDate from;
    private @Nullable LocalDate to;

    /** The account is empty if the statement names none. */
    public StatementPage(StatementBuilder statement, String account) {
        this.statement = statement;
        this.account = account.isEmpty() ? null : account;
    }

    public void add(LocalDate booked, BankEntry entry) {
        statement.section(account).add(entry.postedDate(booked));
        sum = sum.add(entry.amount());
        first = booked.isBefore(first) ? booked : first;
        last = booked.isAfter(last) ? booked : last;
    }

    /** Whether it has neither a balance nor an entry. */
    public boolean isEmpty() {
        return opening == null && closing == null && last.isBefore(first);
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

    /**
     * States the account's facts. These formats always list every entry, so balances that do not add up are reported as
     * a problem.
     */
    public void finish(String number, @Nullable String currency, int line) {
        BigDecimal start = opening == null ? null : opening.amount();
        BigDecimal end = closing == null ? null : closing.amount();
        if (start != null && end != null && !hasProblem && start.add(sum).compareTo(end) != 0) {
            statement.problem(
                    line,
                    "The statement that ends here does not add up, so rows may be missing: its closing balance is off by "
                            + end.subtract(start).subtract(sum).toPlainString() + ".",
                    "Closing balance," + end.toPlainString());
        }
        if (!coversItsEntries()) {
            coverDaysBetweenBalances();
        }
        statement
                .section(account)
                .state(new StatedFacts(number.isEmpty() ? null : number, currency, from, to, start, end));
    }

    private boolean coversItsEntries() {
        return from != null && to != null && !from.isAfter(to) && !from.isAfter(first) && !to.isBefore(last);
    }

    /** An opening balance is dated either the statement's first day or the last day of the one before. */
    private void coverDaysBetweenBalances() {
        if (opening == null || closing == null) {
            covers(null, null);
        } else {
            LocalDate lastDay = Collections.max(List.of(closing.day(), last));
            covers(Collections.min(List.of(opening.day().plusDays(1), first, lastDay)), lastDay);
        }
    }
}
