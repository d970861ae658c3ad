package app.tiffin.http.budget;

import app.tiffin.budget.Account;
import app.tiffin.imports.view.Forecast;
import app.tiffin.imports.view.QuotaView;
import app.tiffin.lunchmoney.Connection;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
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
    record CategoryView(long id, String name, @Nullable String group, boolean income) {}

    @Serdeable
    @Schema(name = "CategoryList")
    record CategoryList(List<CategoryView> categories) {}

    private final Connection connection;
    private final Forecast forecast;

    BudgetController(Connection connection, Forecast forecast) {
        this.connection = connection;
        this.forecast = forecast;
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
                .map(each -> new CategoryView(each.id(), each.name(), each.group(), each.income()))
                .toList());
    }

    /** Shows the quota as Lunch Money last announced it. This costs no request. */
    @Get("/quota")
    QuotaView getQuota() {
        return forecast.quota();
    }
}
