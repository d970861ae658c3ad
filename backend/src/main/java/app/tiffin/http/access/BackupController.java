package app.tiffin.http.access;

import app.tiffin.access.Caller;
import app.tiffin.http.guard.KeyFilter;
import app.tiffin.storage.LiveBackup;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.RequestAttribute;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.inject.Named;
import java.io.InputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** For {@code tiffin backup}, and the button under Set-up. */
@Controller("/api/v1/backup")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "setup")
class BackupController {

    private static final String ZIP = "application/zip";

    private static final int CHUNK_BYTES = 64 << 10;

    private final LiveBackup backup;
    private final Executor blocking;

    BackupController(LiveBackup backup, @Named(TaskExecutors.BLOCKING) Executor blocking) {
        this.backup = backup;
        this.blocking = blocking;
    }

    /** Makes a backup, as a ZIP archive. */
    @Get(produces = ZIP, headRoute = false)
    @ApiResponse(
            responseCode = "200",
            description = "The backup.",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    Flux<byte[]> backup(@RequestAttribute(KeyFilter.CALLER) Caller caller) {
        Owners.require(caller);
        // The archive is closed, and so deleted, even if the client leaves early. Writing it is never interrupted.
        return Flux.using(
                () -> CompletableFuture.supplyAsync(() -> Uncheck.get(backup::take), blocking),
                archive -> Mono.fromFuture(() -> archive.thenApplyAsync(BackupController::nextChunk, blocking))
                        .repeat()
                        .takeWhile(chunk -> chunk.length > 0),
                archive -> Mono.fromFuture(archive).onErrorComplete().subscribe(IOUtils::closeQuietly));
    }

    private static byte[] nextChunk(InputStream archive) {
        return Uncheck.get(() -> archive.readNBytes(CHUNK_BYTES));
    }
}
