package app.tiffin.imports.transfer;

import app.tiffin.budget.Category;
import app.tiffin.budget.CategoryFlags;
import app.tiffin.budget.CategoryTree;
import app.tiffin.category.Label;
import app.tiffin.category.TransferCategory;
import app.tiffin.imports.model.Refusal;
import app.tiffin.lunchmoney.LunchMoney;
import java.util.stream.Stream;

/** Gives a budget that has none a category for transfers. */
public final class NewTransferCategory {

    private NewTransferCategory() {}

    public static Category findOrCreate(LunchMoney lunchMoney) {
        return TransferCategory.among(lunchMoney.categories()).orElseGet(() -> create(lunchMoney));
    }

    private static Category create(LunchMoney lunchMoney) {
        lunchMoney.refresh(); // The user may just have made one.
        CategoryTree tree = lunchMoney.categoryTree();
        if (TransferCategory.among(tree.categories()).isEmpty()) {
            Stream.of(TransferCategory.USUAL_NAME, "Transfers", Label.qualified("Transfers", "own accounts"))
                    .filter(name -> tree.takenNames().stream().noneMatch(name::equalsIgnoreCase))
                    .findFirst()
                    .ifPresent(name -> lunchMoney.createCategory(name, CategoryFlags.TRANSFER, null));
        }
        return TransferCategory.among(lunchMoney.categories())
                .orElseThrow(() -> Refusal.conflict(
                        "In Lunch Money, exclude your category for transfers from the budget and from totals."));
    }
}
