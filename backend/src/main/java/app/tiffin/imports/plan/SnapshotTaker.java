package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.RecurringItem;
import app.tiffin.budget.Transaction;
import app.tiffin.category.History;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.store.DroppedIds;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Holdings;
import app.tiffin.match.Span;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.memory.Claims;
import app.tiffin.memory.LabelMapping;
import app.tiffin.memory.LabelMappings;
import app.tiffin.memory.RuleBook;
import app.tiffin.memory.Rules;
import app.tiffin.statement.Row;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fetches what a plan needs, in as few requests as will do. */
@Singleton
class SnapshotTaker {

    /** Wide enough to find, by its id, a row that the user moved to the month before or after. */
    private static final int DAYS_AROUND_ROWS = 35;

    private static final int DAYS_AROUND_BILLS = 7;

    private final BudgetHistory history;
    private final Rules rules;
    private final LabelMappings labels;
    private final DroppedIds droppedIds;
    private final Claims claims;

    SnapshotTaker(BudgetHistory history, Rules rules, LabelMappings labels, DroppedIds droppedIds, Claims claims) {
        this.history = history;
        this.rules = rules;
        this.labels = labels;
        this.droppedIds = droppedIds;
        this.claims = claims;
    }

    Snapshot take(Statement statement, Routing routing, Choices choices, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();
        Map<Account, List<Row>> rowsByAccount = routing.rowsByAccount(statement.rows());
        Map<String, LabelMapping> confirmed = labels.findByBudgetIdOrderByLabel(budgetId).stream()
                .collect(toMap(mapping -> LabelMapping.key(mapping.label()), mapping -> mapping, (one, twin) -> one));
        History learned = history.of(lunchMoney);
        FileLabels fileLabels = new FileLabels(statement.rows(), confirmed, lunchMoney.categoryTree());
        if (choices.createCategories() && statement.questions().isEmpty()) {
            fileLabels = fileLabels.createMissing(lunchMoney);
        }
        return new Snapshot(
                holdings(rowsByAccount, lunchMoney),
                lunchMoney.categories(),
                rowsByAccount.isEmpty() ? List.of() : recurring(statement, lunchMoney),
                learned,
                new RuleBook(rules.findByBudgetIdOrderByIdDesc(budgetId)),
                fileLabels);
    }

    /** Always listed afresh: asking only for changes would never show what was deleted. */
    private Map<AccountRef, Holdings> holdings(Map<Account, List<Row>> rows, LunchMoney lunchMoney) {
        Map<AccountRef, Holdings> holdings = new HashMap<>();
        rows.forEach((account, own) -> {
            Span span = Span.of(own).widenedBy(DAYS_AROUND_ROWS);
            List<Transaction> listed = new ArrayList<>();
            lunchMoney.transactions(account.ref(), span.from(), span.to(), listed::add);
            holdings.put(
                    account.ref(),
                    new Holdings(
                            account.currency(),
                            droppedIds.restore(account.ref(), listed),
                            claims.identityByTransaction(account.ref())));
        });
        return holdings;
    }

    private static List<RecurringItem> recurring(Statement statement, LunchMoney lunchMoney) {
        Span span = Span.of(statement.rows()).widenedBy(DAYS_AROUND_BILLS);
        return lunchMoney.recurringItems(span.from(), span.to());
    }
}
