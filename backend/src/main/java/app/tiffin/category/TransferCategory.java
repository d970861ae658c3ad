package app.tiffin.category;

import app.tiffin.budget.Category;
import app.tiffin.category.knowledge.Concept;
import app.tiffin.category.knowledge.Meanings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the budget's category for transfers by its flags. Its name only decides among several that have them. */
public final class TransferCategory {

    /** What a new budget calls it. */
    public static final String USUAL_NAME = "Payment, Transfer";

    private TransferCategory() {}

    public static Optional<Category> among(List<Category> categories) {
        return categories.stream()
                .filter(TransferCategory::suits)
                .max(Comparator.comparingInt(TransferCategory::fitOfName)
                        .thenComparing(category -> category.flags().excludedFromBudget()));
    }

    /** People also keep work expenses and reimbursements out of their totals. */
    public static boolean suits(Category category) {
        Concept meant = Meanings.likeliest(category.name(), null);
        return category.flags().excludedFromTotals()
                && !category.income()
                && (meant == null || meant.flow() == Concept.Flow.EITHER);
    }

    private static int fitOfName(Category category) {
        Concept meant = Meanings.likeliest(category.name(), null);
        if (Meanings.of(category.name(), null).containsKey(Concept.named("transfer"))) {
            return 3;
        }
        return meant == null ? 1 : meant.isTransfer() ? 2 : 0;
    }
}
