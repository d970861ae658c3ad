package app.tiffin.http.imports;

import app.tiffin.imports.Fixes;
import app.tiffin.imports.audit.Checks;
import app.tiffin.imports.model.Fix;
import app.tiffin.imports.view.CoverageQueries;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ImportViews;
import app.tiffin.imports.view.ReconciliationView;
import app.tiffin.imports.view.Reconciliations;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Put;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.HashSet;
import java.util.List;

@Controller("/api/v1")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "accounts")
class LedgerController {

    @Serdeable
    @Schema(name = "Coverage")
    record CoverageList(List<CoverageView> accounts) {}

    @Serdeable
    @Schema(name = "Reconciliation")
    record ReconciliationList(List<ReconciliationView> accounts) {}

    /** One fix for several differences. */
    @Serdeable
    @Schema(name = "FixRequest")
    record FixRequest(List<String> ids, Fix fix) {}

    /** Money owed is negative. */
    @Serdeable
    @Schema(name = "TodaysBalance")
    record TodaysBalance(String amount) {}

    private final CoverageQueries coverage;
    private final Reconciliations reconciliations;
    private final Checks checks;
    private final Fixes fixes;
    private final ImportViews views;

    LedgerController(
            CoverageQueries coverage, Reconciliations reconciliations, Checks checks, Fixes fixes, ImportViews views) {
        this.coverage = coverage;
        this.reconciliations = reconciliations;
        this.checks = checks;
        this.fixes = fixes;
        this.views = views;
    }

    /** Shows how far each account is covered, and whether it agrees with the bank. Those that are behind come first. */
    @Get("/coverage")
    CoverageList getCoverage() {
        return new CoverageList(coverage.all());
    }

    /** Lists the budget afresh, audits every account, and then answers as GET /coverage does. */
    @Post(value = "/coverage/check", consumes = MediaType.ALL)
    CoverageList checkCoverage() {
        checks.checkNow();
        return getCoverage();
    }

    /** Gives an account today's balance, for later statements to go on from. Answers with the import that sets it. */
    @Put("/coverage/{account}/balance")
    ImportView setBalance(String account, @Body TodaysBalance balance) {
        return views.of(fixes.setBalance(account, balance.amount()));
    }

    /** Applies one of a difference's fixes. Answers with the import that carries it out, unless it needs none. */
    @Post(value = "/differences/{id}/{fix}", consumes = MediaType.ALL)
    ImportsController.ImportList fixDifference(String id, String fix) {
        return fixDifferences(new FixRequest(List.of(id), Parameters.oneOf(Fix.values(), "fix", fix)));
    }

    /** Applies one fix to several differences. */
    @Post("/differences")
    ImportsController.ImportList fixDifferences(@Body FixRequest request) {
        return new ImportsController.ImportList(fixes.apply(new HashSet<>(request.ids()), request.fix()).stream()
                .map(views::of)
                .toList());
    }

    /** Shows whether each of the import's accounts agrees with the bank, or will once it is sent. */
    @Get("/imports/{id}/reconciliation")
    ReconciliationList getReconciliation(String id) {
        return new ReconciliationList(reconciliations.of(Parameters.importId(id)));
    }
}
