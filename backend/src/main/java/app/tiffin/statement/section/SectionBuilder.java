package app.tiffin.statement.section;

import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects one account's entries and what the file states about it, and checks the one against the other. */
public final class SectionBuilder {

    private final StatementBuilder statement;
    private final @Nullable String account;
    private final List<BankEntry> entries = new ArrayList<>();
    private @Nullable StatedFacts stated;

    SectionBuilder(StatementBuilder statement, @Nullable String account) {
        this.statement = statement;
        this.account = account;
    }

    /** Call this once for each statement of the account that the file holds. */
    public SectionBuilder state(StatedFacts facts) {
        stated = stated == null ? facts : stated.and(facts);
        return this;
    }

    /** An entry of zero becomes a skipped line, and one whose amount cannot be money a problem. */
    public void add(BankEntry entry) {
        String fault = Money.fault(entry.amount());
        if (fault != null) {
            statement.problem(entry.line(), "The amount " + fault, entry.text());
        } else if (entry.amount().signum() == 0) {
            statement.skip(entry.line(), "The amount is zero.", entry.text());
        } else {
            statement.countRow();
            entries.add(entry);
        }
    }

    List<BankEntry> entries() {
        return entries;
    }

    /** Adds the section's rows to the list. There must be some. */
    Section build(List<Row> rows) {
        StatedFacts facts = stated == null ? StatedFacts.NONE : stated;
        int start = rows.size();
        boolean oneCurrency = true;
        boolean hasBalances = facts.opening() != null || facts.closing() != null;
        LocalDate first = LocalDate.MAX;
        LocalDate last = LocalDate.MIN;
        for (BankEntry entry : entries) {
            Row row = entry.row(account, facts.currency());
            LocalDate day = entry.postingDay();
            rows.add(row);
            oneCurrency &= Objects.equals(row.currency(), rows.get(start).currency());
            hasBalances |= entry.hasBalance();
            first = day.isBefore(first) ? day : first;
            last = day.isAfter(last) ? day : last;
        }
        BalanceProof proof = hasBalances
                ? BalanceProof.of(
                        entries.stream().map(BankEntry::step).toList(), oneCurrency ? facts : StatedFacts.NONE)
                : BalanceProof.NONE;
        if (proof.notice() != null) {
            statement.notice(proof.notice());
        }
        return new Section(
                account,
                facts.number(),
                oneCurrency ? rows.get(start).currency() : null,
                Objects.requireNonNullElse(facts.from(), first),
                Objects.requireNonNullElse(facts.to(), last),
                facts.from() != null && facts.to() != null,
                withCents(proof.opening()),
                withCents(proof.closing()),
                proof.proved() && !statement.hasDoubtAboutAmounts());
    }

    private static @Nullable BigDecimal withCents(@Nullable BigDecimal balance) {
        return balance == null ? null : Money.withCents(balance);
    }
}
