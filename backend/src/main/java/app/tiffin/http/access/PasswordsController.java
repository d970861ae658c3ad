package app.tiffin.http.access;

import app.tiffin.imports.store.PdfPasswords;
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

@Controller("/api/v1/passwords")
@ExecuteOn(TaskExecutors.BLOCKING)
@Tag(name = "memory")
class PasswordsController {

    @Serdeable
    @Schema(name = "KeptPasswords")
    record KeptPasswords(int count) {}

    private final PdfPasswords passwords;

    PasswordsController(PdfPasswords passwords) {
        this.passwords = passwords;
    }

    /** Counts the passwords that have opened a PDF. They are never shown. */
    @Get
    KeptPasswords countPasswords() {
        return new KeptPasswords(passwords.count());
    }

    /** Forgets them all, so that a locked PDF asks again. */
    @Delete
    @Status(HttpStatus.NO_CONTENT)
    void forgetPasswords() {
        passwords.forgetAll();
    }
}
