package app.tiffin.http.problem;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.exceptions.HttpStatusException;

/** Ends a request with a problem document. The caller reads the detail, so it says what to do. */
public class ProblemException extends HttpStatusException {

    public ProblemException(HttpStatus status, String detail) {
        super(status, detail);
    }
}
