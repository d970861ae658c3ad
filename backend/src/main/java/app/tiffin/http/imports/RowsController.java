package app.tiffin.http.imports;

import static java.util.Objects.requireNonNullElse;

import app.tiffin.imports.RowChange;
import app.tiffin.imports.RowEditor;
import app.tiffin.imports.WaitingPreviews;
import app.tiffin.imports.model.RowId;
import app.tiffin.imports.model.RowStatus;
import app.tiffin.imports.transfer.HandPairs;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ImportViews;
import app.tiffin.imports.view.RowFilter;
import app.tiffin.imports.view.RowPage;
import app.tiffin.imports.view.RowView;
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
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Controller("/api/v1/imports/{id}/rows")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "rows")
class RowsController {

    private static final int LARGEST_PAGE = 10_000;

    /** Includes, or leaves out, every row that has this status. */
    @Serdeable
    @Schema(name = "RowDecision")
    record RowDecision(RowStatus status, Boolean include) {}

    @Serdeable
    @Schema(name = "LineList")
    record LineList(List<Integer> lines) {}

    @Serdeable
    @Schema(name = "LegList")
    record LegList(List<HandPairs.OfferedLeg> legs) {}

    private final ImportQueries queries;
    private final RowEditor editor;
    private final ImportViews views;
    private final WaitingPreviews previews;
    private final HandPairs pairs;

    RowsController(
            ImportQueries queries, RowEditor editor, ImportViews views, WaitingPreviews previews, HandPairs pairs) {
        this.pairs = pairs;
        this.queries = queries;
        this.editor = editor;
        this.views = views;
        this.previews = previews;
    }

    /**
     * Lists rows in file order.
     *
     * @param status Only rows with one of these statuses, separated by commas.
     * @param search Only rows whose payee, description, notes, category, date or amount holds this text.
     */
    @Get
    RowPage listRows(
            String id,
            @QueryValue(defaultValue = "0") int offset,
            @QueryValue(defaultValue = "1000") int limit,
            @QueryValue @Nullable String status,
            @QueryValue(defaultValue = "false") boolean uncategorised,
            @QueryValue @Nullable String search) {
        return queries.rows(
                Parameters.importId(id),
                filter(status, uncategorised, search),
                Parameters.within("offset", offset, 0, Integer.MAX_VALUE),
                Parameters.within("limit", limit, 1, LARGEST_PAGE));
    }

    /** Lists the lines of all rows that meet the same filters, to select them by. */
    @Get("/lines")
    LineList listLines(
            String id,
            @QueryValue @Nullable String status,
            @QueryValue(defaultValue = "false") boolean uncategorised,
            @QueryValue @Nullable String search) {
        return new LineList(queries.lines(Parameters.importId(id), filter(status, uncategorised, search)));
    }

    /** Lists what a new row could be paired with as a transfer, the likeliest first. */
    @Get("/{line}/legs")
    LegList listLegs(String id, int line) {
        return new LegList(pairs.offeredFor(new RowId(Parameters.importId(id), line)));
    }

    /** Edits, splits, pairs, includes or leaves out a row. */
    @Patch("/{line}")
    RowView changeRow(String id, int line, @Body RowChange change) {
        UUID importId = Parameters.importId(id);
        RowView changed = queries.view(editor.edit(importId, line, change));
        if (Boolean.TRUE.equals(change.applyToLike())) {
            previews.planRestOfBundle(importId);
        }
        return changed;
    }

    /** Decides all rows of one status at once. */
    @Patch
    ImportView decideRows(String id, @Body RowDecision decision) {
        return views.of(editor.decideAll(Parameters.importId(id), decision.status(), decision.include()));
    }

    private static RowFilter filter(@Nullable String status, boolean uncategorised, @Nullable String search) {
        List<RowStatus> statuses = Arrays.stream(requireNonNullElse(status, "").split(","))
                .filter(word -> !word.isBlank())
                .map(word -> Parameters.oneOf(RowStatus.values(), "status", word))
                .toList();
        return new RowFilter(statuses, uncategorised, requireNonNullElse(search, ""));
    }
}
