package app.tiffin.imports.model;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Budget;
import app.tiffin.lunchmoney.LunchMoneyException;
import io.micronaut.serde.annotation.Serdeable;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What planning found out about a file as a whole.
 *
 * @param plannedAt taken before the budget was looked at: what was sent since then, the plan has not seen
 * @param warnings those of the notices that put the rows or their account in doubt
 */
@Serdeable
public record Preview(
        long budgetId,
        String budgetName,
        Instant plannedAt,
        FileLayout layout,
        List<OpenQuestion> questions,
        List<Route> routes,
        List<String> notices,
        List<String> warnings,
        @Nullable StatementBalance closingBalance) {

    /** The accounts that its rows go to. */
    public List<AccountRef> accounts() {
        return routes.stream()
                .map(Route::account)
                .filter(Objects::nonNull)
                .distinct()
                .map(AccountRef::of)
                .toList();
    }

    /** Rows planned for one budget are never sent with another's token. */
    public void requireBudget(Budget opened) {
        if (opened.id() != budgetId) {
            throw new LunchMoneyException.TokenRefused("This import is for the budget \"" + budgetName
                    + "\", but the token opens \"" + opened.name() + "\". Give Tiffin the first one's token again.");
        }
    }
}
