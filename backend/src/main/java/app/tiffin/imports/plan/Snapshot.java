package app.tiffin.imports.plan;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Category;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Transaction;
import app.tiffin.category.History;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.memory.RuleBook;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** All that a plan knows of the budget and of the user's wishes. */
record Snapshot(
        Map<AccountRef, Holdings> holdings,
        List<Category> categories,
        List<RecurringItem> recurring,
        History history,
        RuleBook rules,
        FileLabels labels) {

    /** The bank's texts of what the file's accounts already hold. */
    List<String> earlierDescriptions() {
        return holdings.values().stream()
                .flatMap(held -> held.transactions().stream())
                .map(Transaction::originalName)
                .filter(Objects::nonNull)
                .toList();
    }
}
