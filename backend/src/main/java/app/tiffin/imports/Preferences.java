package app.tiffin.imports;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.category.Label;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.plan.NewCategories;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.memory.KnownLayout;
import app.tiffin.memory.KnownLayouts;
import app.tiffin.memory.LabelMapping;
import app.tiffin.memory.LabelMappings;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The label mappings and layouts of the budget that the token opens. */
@Singleton
public class Preferences {

    private final Database database;
    private final Connection connection;
    private final LabelMappings labels;
    private final KnownLayouts layouts;

    Preferences(Database database, Connection connection, LabelMappings labels, KnownLayouts layouts) {
        this.database = database;
        this.connection = connection;
        this.labels = labels;
        this.layouts = layouts;
    }

    public List<LabelMapping> labels() {
        return labels.findByBudgetIdOrderByLabel(budgetId());
    }

    /** With no category, the label is ignored from now on. */
    public LabelMapping mapLabel(String label, @Nullable Long categoryId) {
        return remember(label, categoryId == null ? null : Inputs.category(connection.foreground(), categoryId));
    }

    public LabelMapping createCategoryFor(String text, @Nullable CategoryFlags chosen) {
        LunchMoney lunchMoney = connection.foreground();
        Label written = Label.of(text, null).orElse(new Label(text, null, false));
        // A new group would take this one's kind, and shut the file's other categories out.
        boolean mayHaveGroup = chosen == null
                || lunchMoney.categoryTree().groups().stream()
                        .anyMatch(group -> group.name().equalsIgnoreCase(written.group()));
        Label label = mayHaveGroup ? written : new Label(written.name(), null, false);
        CategoryFlags flags =
                chosen != null ? chosen : label.isTransfer() ? CategoryFlags.TRANSFER : CategoryFlags.SPENDING;
        return remember(
                text,
                lunchMoney.categories().stream()
                        .filter(category -> category.name().equalsIgnoreCase(text) || label.isNameOf(category))
                        .findFirst()
                        .orElseGet(() -> NewCategories.create(label, flags, lunchMoney)));
    }

    public void forgetLabel(long id) {
        delete("label mapping", budgetId -> labels.deleteByBudgetIdAndId(budgetId, id));
    }

    public List<KnownLayout> layouts() {
        return layouts.newestOfEach(budgetId());
    }

    public void forgetLayout(long id) {
        delete("layout", budgetId -> layouts.forget(budgetId, id));
    }

    private LabelMapping remember(String label, @Nullable Category category) {
        LabelMapping mapping = new LabelMapping(
                null,
                budgetId(),
                label,
                category == null ? null : category.id(),
                category == null ? null : category.name());
        return database.changeAndGet(() -> labels.remember(mapping));
    }

    private void delete(String what, LongUnaryOperator deletion) {
        long budgetId = budgetId();
        if (database.changeAndGet(() -> deletion.applyAsLong(budgetId)) == 0) {
            throw Refusal.notFound("There is no such " + what + ". It may have been deleted.");
        }
    }

    private long budgetId() {
        return connection.foreground().budget().id();
    }
}
