package app.tiffin.imports;

import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.memory.Rule;
import app.tiffin.memory.Rules;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Supplier;

/** The rules of the budget that the token opens. Waiting previews follow every change. */
@Singleton
public class RuleEditor {

    private final Database database;
    private final Connection connection;
    private final Rules rules;
    private final WaitingPreviews previews;

    RuleEditor(Database database, Connection connection, Rules rules, WaitingPreviews previews) {
        this.database = database;
        this.connection = connection;
        this.rules = rules;
        this.previews = previews;
    }

    public List<Rule> newestFirst() {
        return rules.findByBudgetIdOrderByIdDesc(budgetId());
    }

    public Rule add(NewRule asked) {
        Rule rule = asked.checked(null, connection.foreground());
        return change(() -> rules.save(rule));
    }

    /** The rule keeps its id, and so its rank among the others. */
    public Rule replace(long id, NewRule asked) {
        Rule rule = asked.checked(id, connection.foreground());
        return change(() -> {
            require(rule.budgetId(), id);
            return rules.update(rule);
        });
    }

    public void delete(long id) {
        long budgetId = budgetId();
        change(() -> {
            Rule rule = require(budgetId, id);
            rules.delete(rule);
            return rule;
        });
    }

    private Rule change(Supplier<Rule> change) {
        Rule changed = database.changeAndGet(change);
        previews.planAgain();
        return changed;
    }

    private Rule require(long budgetId, long id) {
        return rules.findByBudgetIdAndId(budgetId, id)
                .orElseThrow(() -> Refusal.notFound("There is no such rule. It may have been deleted."));
    }

    private long budgetId() {
        return connection.foreground().budget().id();
    }
}
