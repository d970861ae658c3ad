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
 * @param amountsByDay those of its rows between two days
 */
public record AccountPast(
        Account account,
        List<AccountStatement> statements,
        @Nullable Map<String, String> layoutAnswers,
        Function<Span, Map<LocalDate, List<BigDecimal>>> amountsByDay) {

    public AccountPast withoutLayout() {
        return new AccountPast(account, statements, null, amountsByDay);
    }
}
