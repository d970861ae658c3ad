package app.tiffin.http.imports;

import app.tiffin.imports.notify.Need;
import app.tiffin.imports.notify.Needs;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;

@Controller("/api/v1/needs")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class NeedsController {

    @Serdeable
    @Schema(name = "NeedList")
    record NeedList(List<Need> needs) {}

    private final Needs needs;

    NeedsController(Needs needs) {
        this.needs = needs;
    }

    /** Lists what waits for the user: the things that a notification tells of. */
    @Get
    NeedList listNeeds() {
        return new NeedList(needs.now().needs());
    }
}
