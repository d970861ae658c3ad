package app.tiffin.http.imports;

import app.tiffin.imports.view.Originals;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;

@Controller("/api/v1/imports/{id}/file")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class OriginalsController {

    private final Originals originals;

    OriginalsController(Originals originals) {
        this.originals = originals;
    }

    /** Gives the file as it was uploaded. */
    @Get(produces = MediaType.APPLICATION_OCTET_STREAM)
    @ApiResponse(
            responseCode = "200",
            description = "The file.",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = "string", format = "binary")))
    HttpResponse<byte[]> getFile(String id) {
        return HttpResponse.ok(originals.file(Parameters.importId(id)))
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment");
    }

    /** Finds a row or a skipped line in the file: its page in a PDF, or its text in a CSV file. */
    @Get("/{line}")
    Originals.OriginalLine getOriginalLine(String id, int line) {
        return originals.line(Parameters.importId(id), Parameters.within("line", line, 1, Integer.MAX_VALUE));
    }
}
