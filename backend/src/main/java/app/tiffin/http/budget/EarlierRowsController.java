package app.tiffin.http.budget;

import app.tiffin.imports.EarlierRows;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ImportViews;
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

@Controller("/api/v1/rules/{id}/earlier")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "memory")
class EarlierRowsController {

    @Serdeable
    @Schema(name = "EarlierCount")
    record EarlierCount(int count) {}

    private final EarlierRows earlier;
    private final ImportViews views;

    EarlierRowsController(EarlierRows earlier, ImportViews views) {
        this.earlier = earlier;
        this.views = views;
    }

    /** Counts the transactions that Tiffin sent, that you have not touched, and that the rule gives another category. */
    @Get
    EarlierCount countEarlierRows(long id) {
        return new EarlierCount(earlier.count(id));
    }

    /** Gives them the rule's category. The reply is the import that does so, which can be undone. */
    @Post
    @Status(HttpStatus.ACCEPTED)
    ImportView applyToEarlierRows(long id) {
        return views.of(earlier.apply(id));
    }
}
