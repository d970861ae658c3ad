package app.tiffin.http.imports;

import app.tiffin.imports.view.Comparison;
import app.tiffin.imports.view.Comparisons;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;

@Controller("/api/v1/imports/{id}/comparison")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class ComparisonController {

    private final Comparisons comparisons;

    ComparisonController(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    /** Sets each category's total and each account's balance in the file beside the budget's, once the import is done. */
    @Get
    Comparison getComparison(String id) {
        return comparisons.of(Parameters.importId(id));
    }
}
