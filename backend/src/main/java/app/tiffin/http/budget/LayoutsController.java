package app.tiffin.http.budget;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.Preferences;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Status;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/layouts")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "memory")
class LayoutsController {

    /**
     * A layout that was confirmed by a commit.
     *
     * @param accountName Null for a file whose rows went to several accounts.
     */
    @Serdeable
    @Schema(name = "KnownLayout")
    record KnownLayoutView(
            long id,
            String summary,
            List<String> header,
            @Nullable String accountName,
            Instant usedAt) {}

    @Serdeable
    @Schema(name = "KnownLayoutList")
    record KnownLayoutList(List<KnownLayoutView> layouts) {}

    private final Preferences preferences;

    LayoutsController(Preferences preferences) {
        this.preferences = preferences;
    }

    /** Lists the remembered layouts, the last used first. */
    @Get
    KnownLayoutList listLayouts() {
        return new KnownLayoutList(preferences.layouts().stream()
                .map(known -> new KnownLayoutView(
                        requireNonNull(known.id()),
                        known.summary(),
                        known.header(),
                        known.accountName(),
                        known.usedAt()))
                .toList());
    }

    /** Forgets a layout, so that its questions are asked again. */
    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void forgetLayout(long id) {
        preferences.forgetLayout(id);
    }
}
