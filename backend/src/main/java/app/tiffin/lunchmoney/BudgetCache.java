package app.tiffin.lunchmoney;

import app.tiffin.budget.Account;
import app.tiffin.budget.Budget;
import app.tiffin.budget.Tag;
import app.tiffin.quota.Lane;
import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The cached lists of one token's budget, shared by the foreground and the background. */
final class BudgetCache {

    final CachedList<Account> manualAccounts;
    final CachedList<Account> syncedAccounts;
    final CachedList<CategoryJson> categories;
    final CachedList<Tag> tags;

    private volatile @Nullable Budget budget;

    BudgetCache(Clock clock) {
        manualAccounts = new CachedList<>(clock);
        syncedAccounts = new CachedList<>(clock);
        categories = new CachedList<>(clock);
        tags = new CachedList<>(clock);
    }

    /** A token never moves to another budget, so this is asked once. */
    Optional<Budget> knownBudget() {
        return Optional.ofNullable(budget);
    }

    Budget fetchBudget(ApiCaller api, Lane lane) {
        Budget fetched = api.fetch(lane, UserJson.ME);
        budget = fetched;
        return fetched;
    }

    void forgetLists() {
        manualAccounts.forget();
        syncedAccounts.forget();
        categories.forget();
        tags.forget();
    }
}
