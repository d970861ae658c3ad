package app.tiffin.http.access;

import app.tiffin.access.Caller;
import app.tiffin.access.Role;
import app.tiffin.http.guard.KeyFilter;
import app.tiffin.http.problem.ProblemException;
import app.tiffin.storage.LiveBackup;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.RequestAttribute;
import io.micronaut.http.server.types.files.StreamedFile;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.swagger.v3.oas.annotations.Hidden;
import java.io.IOException;

/** The other end of {@code tiffin backup}. It is no part of the published API. */
@Controller("/api/v1/backup")
@ExecuteOn(TaskExecutors.BLOCKING)
@Hidden
class BackupController {

    private static final String ZIP = "application/zip";

    private final LiveBackup backup;

    BackupController(LiveBackup backup) {
        this.backup = backup;
    }

    @Get(produces = ZIP, headRoute = false)
    StreamedFile backup(@RequestAttribute(KeyFilter.CALLER) Caller caller) throws IOException {
        if (caller.role() != Role.OWNER) {
            throw new ProblemException(HttpStatus.FORBIDDEN, "A browser cannot make a backup. Run \"tiffin backup\".");
        }
        return new StreamedFile(backup.take(), MediaType.of(ZIP));
    }
}
