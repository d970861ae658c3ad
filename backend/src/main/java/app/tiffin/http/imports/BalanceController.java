package app.tiffin.http.imports;

import app.tiffin.imports.store.AccountOptions;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ImportViews;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;

@Controller("/api/v1/imports/{id}/balance")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class BalanceController {

    @Serdeable
    @Schema(name = "BalanceAnswer")
    record BalanceAnswer(Boolean take) {}

    private final AccountOptions balances;
    private final ImportViews views;

    BalanceController(AccountOptions balances, ImportViews views) {
        this.balances = balances;
        this.views = views;
    }

    /** Says whether the account takes the statement's closing balance, here and in later imports that do not say. */
    @Put
    ImportView rememberBalance(String id, @Body BalanceAnswer answer) {
        return views.of(balances.follow(Parameters.importId(id), answer.take()));
    }
}
