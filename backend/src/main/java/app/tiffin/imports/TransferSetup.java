package app.tiffin.imports;

import app.tiffin.budget.Category;
import app.tiffin.imports.transfer.NewTransferCategory;
import app.tiffin.lunchmoney.Connection;
import jakarta.inject.Singleton;

/** Creates a category for transfers when the user accepts the offer of one. */
@Singleton
public class TransferSetup {

    private final Connection connection;
    private final WaitingPreviews previews;

    TransferSetup(Connection connection, WaitingPreviews previews) {
        this.connection = connection;
        this.previews = previews;
    }

    /** The waiting previews are planned again, so that their transfers get it. */
    public Category createCategory() {
        Category category = NewTransferCategory.findOrCreate(connection.foreground());
        previews.planAgain();
        return category;
    }
}
