package app.tiffin.http.imports;

import app.tiffin.imports.view.CoverageQueries;
import app.tiffin.imports.view.CoverageView;
import app.tiffin.imports.view.ReconciliationView;
import app.tiffin.imports.view.Reconciliations;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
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

    private final CoverageQueries coverage;
    private final Reconciliations reconciliations;

    LedgerController(CoverageQueries coverage, Reconciliations reconciliations) {
        this.coverage = coverage;
        this.reconciliations = reconciliations;
    }

    /** Shows how far each account is covered, and its gaps. Those that are behind come first. */
    @Get("/coverage")
    CoverageList getCoverage() {
        return new CoverageList(coverage.all());
    }

    /** Shows whether the budget agrees with the statement, once the import is sent. */
    @Get("/imports/{id}/reconciliation")
    ReconciliationList getReconciliation(String id) {
        return new ReconciliationList(reconciliations.of(Parameters.importId(id)));
    }
}
