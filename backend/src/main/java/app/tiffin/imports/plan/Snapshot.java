package app.tiffin.imports.plan;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.Category;
import app.tiffin.budget.RecurringItem;
import app.tiffin.category.History;
import app.tiffin.match.Holdings;
import app.tiffin.memory.RuleBook;
import java.util.List;
import java.util.Map;

/** All that a plan knows of the budget and of the user's wishes. */
record Snapshot(
        Map<AccountRef, Holdings> holdings,
        List<Category> categories,
        List<RecurringItem> recurring,
        History history,
        RuleBook rules,
        FileLabels labels) {}
