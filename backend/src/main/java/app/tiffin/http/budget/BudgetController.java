package app.tiffin.http.budget;

import app.tiffin.budget.Account;
import app.tiffin.budget.Category;
import app.tiffin.imports.FreshLists;
import app.tiffin.imports.TransferSetup;
import app.tiffin.imports.view.Forecast;
import app.tiffin.imports.view.QuotaView;
import app.tiffin.lunchmoney.Connection;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "budget")
class BudgetController {

    @Serdeable
    @Schema(name = "Account")
    record AccountView(String id, String name, String currency, boolean synced) {}

    @Serdeable
    @Schema(name = "AccountList")
    record AccountList(List<AccountView> accounts) {}

    @Serdeable
    @Schema(name = "Category")
    record CategoryView(long id, String name, @Nullable String group, boolean income) {

        static CategoryView of(Category category) {
            return new CategoryView(category.id(), category.name(), category.group(), category.income());
        }
    }

    @Serdeable
    @Schema(name = "CategoryList")
    record CategoryList(List<CategoryView> categories) {}

    private final Connection connection;
    private final Forecast forecast;
    private final TransferSetup transfers;
    private final FreshLists lists;

    BudgetController(Connection connection, Forecast forecast, TransferSetup transfers, FreshLists lists) {
        this.lists = lists;
        this.connection = connection;
        this.forecast = forecast;
        this.transfers = transfers;
    }

    /** Has the next lists of accounts and categories fetched afresh, unless they just were or quota is short. */
    @Post("/budget/refresh")
    @Status(HttpStatus.NO_CONTENT)
    void refreshBudget() {
        lists.refresh();
    }

    /** Lists the accounts that take rows. */
    @Get("/accounts")
    AccountList listAccounts() {
        return new AccountList(connection.foreground().accounts().stream()
                .filter(Account::acceptsRows)
                .map(each -> new AccountView(
                        each.ref().toString(),
                        each.name(),
                        each.currency(),
                        each.ref().synced()))
                .toList());
    }

    /** Lists the categories that a row can be given. */
    @Get("/categories")
    CategoryList listCategories() {
        return new CategoryList(connection.foreground().categories().stream()
                .map(CategoryView::of)
                .toList());
    }

    /** Creates a category for transfers, unless the budget has one, and plans the waiting previews again. */
    @Post("/categories/transfer")
    CategoryView createTransferCategory() {
        return CategoryView.of(transfers.createCategory());
    }

    /** Shows the quota as Lunch Money last announced it. This costs no request. */
    @Get("/quota")
    QuotaView getQuota() {
        return forecast.quota();
    }
}
