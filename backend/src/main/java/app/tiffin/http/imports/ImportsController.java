package app.tiffin.http.imports;

import app.tiffin.imports.DeleteImport;
import app.tiffin.imports.LockedImports;
import app.tiffin.imports.ReviseImport;
import app.tiffin.imports.Uploads;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.view.ImportQueries;
import app.tiffin.imports.view.ImportView;
import app.tiffin.imports.view.ImportViews;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Delete;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Patch;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.http.annotation.Status;
import io.micronaut.http.multipart.CompletedPart;
import io.micronaut.http.server.multipart.MultipartBody;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;

@Controller("/api/v1/imports")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "imports")
class ImportsController {

    @Serdeable
    @Schema(name = "ImportList")
    record ImportList(List<ImportView> imports) {}

    private final Uploads uploads;
    private final ReviseImport reviser;
    private final LockedImports locked;
    private final DeleteImport deleter;
    private final ImportQueries queries;
    private final ImportViews views;

    ImportsController(
            Uploads uploads,
            ReviseImport reviser,
            LockedImports locked,
            DeleteImport deleter,
            ImportQueries queries,
            ImportViews views) {
        this.uploads = uploads;
        this.reviser = reviser;
        this.locked = locked;
        this.deleter = deleter;
        this.queries = queries;
        this.views = views;
    }

    /**
     * Uploads a statement. The answer comes once the file is safe on disk, and it is read afterwards. A ZIP becomes one
     * import for each file in it, in one bundle, and the answer is the first.
     */
    @Post(consumes = MediaType.MULTIPART_FORM_DATA)
    @Status(HttpStatus.ACCEPTED)
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = Upload.Form.class)))
    ImportView upload(@Body MultipartBody form) throws IOException {
        try (Upload upload = new Upload()) {
            for (CompletedPart part : Flux.from(form).toIterable()) {
                upload.add(part);
            }
            Choices choices = upload.choices();
            String fileName = upload.fileName();
            locked.tryPassword(upload.password());
            try (InputStream content = upload.takeContent()) {
                return views.of(uploads.receive(fileName, content, choices, upload.bundle()));
            }
        }
    }

    /**
     * Lists imports, the newest first.
     *
     * @param bundle Lists all the imports of this bundle instead, in the order of their upload.
     */
    @Get
    ImportList listImports(
            @QueryValue(defaultValue = "0") int offset,
            @QueryValue(defaultValue = "100") int limit,
            @QueryValue @Nullable String bundle) {
        if (bundle != null) {
            return new ImportList(queries.inBundle(bundle));
        }
        return new ImportList(queries.newestFirst(
                Parameters.within("offset", offset, 0, Integer.MAX_VALUE),
                Parameters.within("limit", limit, 1, 1_000)));
    }

    /** Shows an import. */
    @Get("/{id}")
    ImportView getImport(String id) {
        return queries.get(Parameters.importId(id));
    }

    /** Answers questions, or changes the account, layout or options. The preview is planned again. */
    @Patch("/{id}")
    ImportView changeImport(String id, @Body ImportChange change) {
        locked.tryPassword(change.password());
        return views.of(reviser.revise(Parameters.importId(id), change::applyTo));
    }

    /** Deletes an import and its stored file. What it sent stays in the budget. */
    @Delete("/{id}")
    @Status(HttpStatus.NO_CONTENT)
    void deleteImport(String id) {
        deleter.delete(Parameters.importId(id));
    }
}
