package app.tiffin.http.imports;

import app.tiffin.imports.Bundles;
import app.tiffin.imports.view.BundleView;
import app.tiffin.imports.view.ImportQueries;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;

/** The status of each import has changed by the time the reply comes. */
@Controller("/api/v1/bundles/{name}")
@Consumes(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class BundlesController {

    private final Bundles bundles;
    private final ImportQueries queries;

    BundlesController(Bundles bundles, ImportQueries queries) {
        this.bundles = bundles;
        this.queries = queries;
    }

    /** Shows a bundle's imports and their totals. One with no imports is empty. */
    @Get
    BundleView getBundle(String name) {
        return queries.bundle(name);
    }

    /** Commits those of a bundle's imports that are ready. Rows that they share arrive once. */
    @Post("/commit")
    ImportsController.ImportList commitBundle(String name) {
        bundles.commit(name);
        return new ImportsController.ImportList(queries.inBundle(name));
    }

    /** Undoes those of a bundle's imports that have been committed. */
    @Post("/undo")
    ImportsController.ImportList undoBundle(String name) {
        bundles.undo(name);
        return new ImportsController.ImportList(queries.inBundle(name));
    }
}
