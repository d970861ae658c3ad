package app.tiffin.imports;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Budget;
import app.tiffin.budget.Transaction;
import app.tiffin.imports.model.Amendment;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.store.AmendmentRepository;
import app.tiffin.imports.store.EditRepository;
import app.tiffin.imports.store.FiledRow;
import app.tiffin.imports.store.RowRepository;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.StoredTransaction;
import app.tiffin.memory.Rule;
import app.tiffin.memory.RuleBook;
import app.tiffin.memory.Rules;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Gives a rule's category to the transactions that Tiffin sent before the rule was made, and that the user has not touched. */
@Singleton
public class EarlierRows {

    private final UserChanges changes;
    private final Connection connection;
    private final Rules rules;
    private final RowRepository rows;
    private final EditRepository edits;
    private final AmendmentRepository amendments;
    private final FixImports fixImports;

    EarlierRows(
            UserChanges changes,
            Connection connection,
            Rules rules,
            RowRepository rows,
            EditRepository edits,
            AmendmentRepository amendments,
            FixImports fixImports) {
        this.changes = changes;
        this.connection = connection;
        this.rules = rules;
        this.rows = rows;
        this.edits = edits;
        this.amendments = amendments;
        this.fixImports = fixImports;
    }

    public int count(long ruleId) {
        return untouched(require(ruleId)).size();
    }

    /** The change is an import of its own, so it shows in the list and can be undone. */
    public Import apply(long ruleId) {
        Rule rule = require(ruleId);
        Budget budget = connection.foreground().budget();
        List<Transaction> found = untouched(rule);
        if (found.isEmpty()) {
            throw Refusal.conflict("No earlier row is left that this rule would change.");
        }
        return changes.makeAndGet(() -> fixImports.queueCategory(
                budget, found, requireNonNull(rule.categoryId()), requireNonNull(rule.categoryName())));
    }

    private List<Transaction> untouched(Rule rule) {
        Long categoryId = rule.categoryId();
        if (categoryId == null) {
            return List.of();
        }
        RuleBook book = new RuleBook(rules.findByBudgetIdOrderByIdDesc(rule.budgetId()));
        Map<Long, FiledRow> met = rows.sentWhole(rule.budgetId()).stream()
                .filter(row -> book.matching(row.description(), row.merchant(), row.amount(), row.account()).stream()
                        .filter(each -> each.categoryId() != null)
                        .findFirst()
                        .equals(Optional.of(rule)))
                .filter(row -> edits.findById(new RowId(row.importId(), row.line()))
                        .filter(saved -> saved.edit().categoryChanged())
                        .isEmpty())
                .collect(toMap(FiledRow::transactionId, row -> row, (one, again) -> one));
        return connection.foreground().find(met.keySet()).values().stream()
                .map(StoredTransaction::transaction)
                .filter(now ->
                        !categoryId.equals(now.categoryId()) && isAsWeLeftIt(now, requireNonNull(met.get(now.id()))))
                .sorted(comparing(Transaction::date).thenComparing(Transaction::id))
                .toList();
    }

    private boolean isAsWeLeftIt(Transaction now, FiledRow sent) {
        return !now.reviewed()
                && now.kind() == Transaction.TransactionKind.WHOLE
                && now.recurringId() == null
                && (Objects.equals(now.categoryId(), sent.categoryId())
                        || amendments.findByTransactionId(now.id()).stream()
                                .anyMatch(each -> each.stage() == Amendment.Stage.APPLIED
                                        && !each.changesAmount()
                                        && each.isShownBy(now)));
    }

    private Rule require(long id) {
        return rules.findByBudgetIdAndId(connection.foreground().budget().id(), id)
                .orElseThrow(() -> Refusal.notFound("There is no such rule. It may have been deleted."));
    }
}
