package app.tiffin.http.imports;

import app.tiffin.imports.model.PreviewLists;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.imports.view.Report;
import app.tiffin.imports.view.Summary;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import reactor.core.publisher.Flux;

@Controller("/api/v1/imports/{id}")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class PreviewListsController {

    @Serdeable
    @Schema(name = "SkippedLines")
    record SkippedLines(List<PreviewLists.SkippedLine> skipped) {}

    @Serdeable
    @Schema(name = "FileLabels")
    record FileLabelList(List<PreviewLists.FileLabel> labels) {}

    @Serdeable
    @Schema(name = "MissingBills")
    record MissingBills(List<PreviewLists.MissingBill> missing) {}

    private final ImportQueries queries;
    private final Report report;
    private final StreamedReads reads;

    PreviewListsController(ImportQueries queries, Report report, StreamedReads reads) {
        this.queries = queries;
        this.report = report;
        this.reads = reads;
    }

    /** Adds up the new and sent rows. */
    @Get("/summary")
    Summary getSummary(String id) {
        return queries.summary(Parameters.importId(id));
    }

    /** Lists the lines that are no booked transactions, with the reasons. */
    @Get("/skipped")
    SkippedLines listSkippedLines(String id) {
        return new SkippedLines(queries.previewLists(Parameters.importId(id)).skipped());
    }

    /** Lists the file's own categories, and what each was mapped to. */
    @Get("/labels")
    FileLabelList listFileLabels(String id) {
        return new FileLabelList(queries.previewLists(Parameters.importId(id)).labels());
    }

    /** Lists the bills that were due in the statement's span, and that neither it nor the budget shows. */
    @Get("/recurring")
    MissingBills listMissingBills(String id) {
        return new MissingBills(queries.previewLists(Parameters.importId(id)).missingBills());
    }

    /** Gives what became of each line, as CSV. */
    @Get(value = "/report", produces = MediaType.TEXT_CSV)
    @ApiResponse(
            responseCode = "200",
            description = "The report.",
            content = @Content(mediaType = MediaType.TEXT_CSV, schema = @Schema(type = "string")))
    HttpResponse<Flux<byte[]>> getReport(String id) {
        UUID importId = Parameters.importId(id);
        Flux<byte[]> pages =
                reads.each(report.of(importId).iterator()).map(page -> page.getBytes(StandardCharsets.UTF_8));
        return HttpResponse.ok(pages)
                .contentType(MediaType.TEXT_CSV + "; charset=utf-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"tiffin-report-" + importId + ".csv\"");
    }
}
