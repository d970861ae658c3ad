package app.tiffin.accounts;

import app.tiffin.budget.Account;
import app.tiffin.match.Span;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one account.
 *
 * @param layoutAnswers how the last file of the same header that went to it was read; null if there was none
 * @param ledgerAmounts those of its known rows between two days, by day
 * @param budgetAmounts the same of its transactions, whoever made them; this costs a request
 */
public record AccountHistory(
        Account account,
        List<AccountStatement> statements,
        @Nullable Map<String, String> layoutAnswers,
        Function<Span, Map<LocalDate, List<BigDecimal>>> ledgerAmounts,
        Function<Span, Map<LocalDate, List<BigDecimal>>> budgetAmounts) {

    /** Whether rows in this currency belong in it: it is the account's own, or that of one of its statements. */
    public boolean takes(String currency) {
        return currency.equals(account.currency())
                || statements.stream()
                        .anyMatch(each -> currency.equals(each.facts().currency()));
    }

    public AccountHistory withoutBudget() {
        return new AccountHistory(account, statements, layoutAnswers, ledgerAmounts, days -> Map.of());
    }

    public AccountHistory withoutLayout() {
        return new AccountHistory(account, statements, null, ledgerAmounts, budgetAmounts);
    }
}
