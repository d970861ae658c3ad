package app.tiffin.http.imports;

import app.tiffin.imports.RowAction;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.view.HeldGroups;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/imports/{id}")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "rows")
class SelectionController {

    private static final int MOST_GROUPS = 1_000;

    /**
     * What to do with some rows.
     *
     * @param categoryId For categorise. Without it, the rows lose their category.
     */
    @Serdeable
    @Schema(name = "SelectionChange")
    @JsonIgnoreProperties(ignoreUnknown = false)
    record SelectionChange(
            List<Integer> lines, RowAction action, @Nullable Long categoryId) {}

    /** How many of the rows were changed. */
    @Serdeable
    @Schema(name = "SelectionResult")
    record SelectionResult(int changed) {}

    @Serdeable
    @Schema(name = "HeldGroupList")
    record HeldGroupList(List<HeldGroups.HeldGroup> groups) {}

    private final RowEditor editor;
    private final HeldGroups held;

    SelectionController(RowEditor editor, HeldGroups held) {
        this.editor = editor;
        this.held = held;
    }

    /** Changes several rows at once. It passes over those that are sent, or that the action is not meant for. */
    @Patch("/selection")
    SelectionResult changeSelection(String id, @Body SelectionChange change) {
        if (change.lines().isEmpty()) {
            throw Refusal.invalid("Give the lines of the rows to change.");
        }
        return new SelectionResult(editor.editAll(
                Parameters.importId(id), new HashSet<>(change.lines()), change.action(), change.categoryId()));
    }

    /** Lists the held rows, in groups that are alike enough for one answer. */
    @Get("/held")
    HeldGroupList listHeldGroups(String id, @QueryValue(defaultValue = "20") int limit) {
        return new HeldGroupList(
                held.first(Parameters.within("limit", limit, 1, MOST_GROUPS), Parameters.importId(id)));
    }
}
