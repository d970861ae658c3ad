package app.tiffin.statement.section;

import app.tiffin.statement.Row;
import app.tiffin.statement.Section;
import app.tiffin.statement.Skipped;
import app.tiffin.statement.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects one account's entries and what the file states about it, and checks the one against the other. */
public final class SectionBuilder {

    private final StatementBuilder statement;
    private final @Nullable String account;
    private final List<Row> rows = new ArrayList<>();

    /** The running balance after each row that has one, by its line. */
    private final Map<Integer, BigDecimal> balances = new HashMap<>();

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
            statement.skip(entry.line(), Skipped.ZERO_AMOUNT, entry.text());
        } else {
            statement.countRow();
            rows.add(entry.row(account));
            if (entry.balance() != null) {
                balances.put(entry.line(), entry.balance());
            }
        }
    }

    List<Row> rows() {
        return rows;
    }

    /** There must be rows. Those with no currency take the stated one. */
    Section build() {
        StatedFacts facts = stated == null ? StatedFacts.NONE : stated;
        if (facts.currency() != null) {
            rows.replaceAll(row -> row.currency() == null ? row.withCurrency(facts.currency()) : row);
        }
        String currency = rows.get(0).currency();
        boolean oneCurrency = true;
        LocalDate first = LocalDate.MAX;
        LocalDate last = LocalDate.MIN;
        for (Row row : rows) {
            oneCurrency &= Objects.equals(row.currency(), currency);
            first = row.postingDay().isBefore(first) ? row.postingDay() : first;
            last = row.postingDay().isAfter(last) ? row.postingDay() : last;
        }
        BalanceProof proof = proof(oneCurrency ? facts : StatedFacts.NONE);
        if (proof.notice() != null) {
            statement.warn(proof.notice());
        }
        return new Section(
                account,
                facts.number(),
                oneCurrency ? currency : null,
                Objects.requireNonNullElse(facts.from(), first),
                Objects.requireNonNullElse(facts.to(), last),
                facts.from() != null && facts.to() != null,
                withCents(proof.opening()),
                withCents(proof.closing()),
                proof.proved() && !statement.hasDoubtAboutAmounts());
    }

    private BalanceProof proof(StatedFacts facts) {
        if (balances.isEmpty() && facts.opening() == null && facts.closing() == null) {
            return BalanceProof.NONE;
        }
        return BalanceProof.of(
                rows.stream()
                        .map(row -> new BalanceStep(
                                String.valueOf(row.currency()),
                                row.postingDay(),
                                row.amount(),
                                balances.get(row.line())))
                        .toList(),
                facts);
    }

    private static @Nullable BigDecimal withCents(@Nullable BigDecimal balance) {
        return balance == null ? null : Money.withCents(balance);
    }
}
