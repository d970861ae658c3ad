package app.tiffin.imports.plan;

import static java.util.stream.Collectors.toMap;

import app.tiffin.accounts.UpToDatePreviews;
import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.RecurringItem;
import app.tiffin.category.History;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.transfer.TransferSearch;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.match.Span;
import app.tiffin.match.duplicates.Holdings;
import app.tiffin.memory.BudgetHistory;
import app.tiffin.memory.LabelMapping;
import app.tiffin.memory.LabelMappings;
import app.tiffin.memory.RuleBook;
import app.tiffin.memory.Rules;
import app.tiffin.statement.Statement;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fetches what a plan needs, in as few requests as will do. */
@Singleton
class SnapshotTaker {

    private static final int DAYS_AROUND_BILLS = 7;

    private final BudgetHistory history;
    private final Rules rules;
    private final LabelMappings labels;
    private final HoldingsReader holdings;
    private final UpToDatePreviews upToDate;

    SnapshotTaker(
            BudgetHistory history,
            Rules rules,
            LabelMappings labels,
            HoldingsReader holdings,
            UpToDatePreviews upToDate) {
        this.upToDate = upToDate;
        this.history = history;
        this.rules = rules;
        this.labels = labels;
        this.holdings = holdings;
    }

    /** Also gives {@code legs} the transactions that may be the other leg of a transfer. */
    Snapshot take(Import anImport, Statement statement, Routing routing, TransferSearch legs, LunchMoney lunchMoney) {
        long budgetId = lunchMoney.budget().id();

        Map<String, LabelMapping> confirmed = labels.findByBudgetIdOrderByLabel(budgetId).stream()
                .collect(toMap(mapping -> LabelMapping.key(mapping.label()), mapping -> mapping, (one, other) -> one));
        History learned = history.of(lunchMoney);
        FileLabels fileLabels = new FileLabels(
                statement.rows(),
                row -> !routing.destinationOf(row).skipped()
                        && !anImport.choices().leavesOut(row.date()),
                confirmed,
                lunchMoney.categoryTree());
        if (anImport.choices().createCategories() && statement.questions().isEmpty()) {
            fileLabels = fileLabels.createMissing(lunchMoney);
        }
        Map<Account, Span> spans = new HashMap<>();
        routing.partByAccount().forEach((account, part) -> {
            upToDate.noteListing(anImport.id(), account.ref().toString());
            spans.put(account, Span.of(part.rows()));
        });
        Map<AccountRef, Holdings> held = holdings.read(spans, legs, lunchMoney);
        return new Snapshot(
                held,
                lunchMoney.categories(),
                held.isEmpty() ? List.of() : recurring(statement, lunchMoney),
                learned,
                new RuleBook(rules.findByBudgetIdOrderByIdDesc(budgetId)),
                fileLabels);
    }

    private static List<RecurringItem> recurring(Statement statement, LunchMoney lunchMoney) {
        Span span = Span.of(statement.rows()).widenedBy(DAYS_AROUND_BILLS);
        return lunchMoney.recurringItems(span.from(), span.to());
    }
}
