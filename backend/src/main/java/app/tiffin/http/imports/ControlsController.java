package app.tiffin.http.imports;

import app.tiffin.imports.ImportControls;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ImportViews;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.tags.Tag;

/** The status has changed by the time each reply comes. */
@Controller("/api/v1/imports/{id}")
@Consumes(MediaType.ALL)
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class ControlsController {

    private final ImportControls controls;
    private final ImportViews views;

    ControlsController(ImportControls controls, ImportViews views) {
        this.controls = controls;
        this.views = views;
    }

    /** Sends the new rows. On an import that is done, sends those included or corrected since. */
    @Post("/commit")
    ImportView commit(String id) {
        return views.of(controls.commit(Parameters.importId(id)));
    }

    /** Sends no more rows until it is resumed. Requests in flight end as they will. */
    @Post("/pause")
    ImportView pause(String id) {
        return views.of(controls.pause(Parameters.importId(id)));
    }

    /** Goes on with a paused import. */
    @Post("/resume")
    ImportView resume(String id) {
        return views.of(controls.resume(Parameters.importId(id)));
    }

    /** Sends no more rows. Those that were sent stay until they are undone. */
    @Post("/cancel")
    ImportView cancel(String id) {
        return views.of(controls.cancel(Parameters.importId(id)));
    }

    /** Deletes the transactions that this import created. */
    @Post("/undo")
    ImportView undo(String id) {
        return views.of(controls.undo(Parameters.importId(id)));
    }
}
