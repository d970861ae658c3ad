package app.tiffin.imports.plan;

import app.tiffin.accounts.AccountStatement;
import app.tiffin.budget.Account;
import app.tiffin.budget.Category;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Transaction;
import app.tiffin.category.History;
import app.tiffin.imports.ledger.BudgetListing;
import app.tiffin.imports.ledger.Timeline;
import app.tiffin.memory.RuleBook;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a plan knows of the budget and of the user's wishes.
 *
 * @param statements the file's own, as they will be stored
 * @param coming the imports of its bundle that will be sent before it
 */
record Snapshot(
        Map<Account, AccountStatement> statements,
        Map<Account, Timeline> timelines,
        Set<UUID> coming,
        @Nullable BudgetListing listing,
        String owner,
        List<Category> categories,
        List<RecurringItem> recurring,
        History history,
        RuleBook rules,
        FileLabels labels) {

    /** What the file's accounts already hold around its days. */
    Stream<Transaction> transactions() {
        return timelines.values().stream().flatMap(timeline -> timeline.listed().stream());
    }
}
