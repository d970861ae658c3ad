package app.tiffin.http.access;

import app.tiffin.http.problem.ProblemException;
import io.micronaut.http.HttpStatus;
import io.micronaut.serde.annotation.Serdeable;
import org.jspecify.annotations.Nullable;

/**
 * A browser's request for a key.
 *
 * @param code The code that the service showed. Letter case, dashes and spaces do not matter.
 * @param name What the list of paired browsers calls this one.
 */
@Serdeable
record PairingRequest(@Nullable String code, @Nullable String name) {

    private static final int LONGEST_NAME = 100;

    String requiredCode() {
        if (code == null || code.isBlank()) {
            throw new ProblemException(HttpStatus.BAD_REQUEST, "Send the \"code\" that \"tiffin pair\" shows.");
        }
        return code;
    }

    String displayName() {
        if (name == null || name.isBlank()) {
            return "Browser";
        }
        if (name.length() > LONGEST_NAME) {
            throw new ProblemException(
                    HttpStatus.BAD_REQUEST, "Shorten the \"name\" to " + LONGEST_NAME + " characters.");
        }
        return name.strip();
    }
}
