package app.tiffin.http.problem;

import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;

/** Makes error replies, for the places that return one instead of throwing a {@link ProblemException}. */
public final class Problems {

    public static final String TOO_LARGE =
            "The request is too large. A statement may have 50 MB: export a shorter period, or split the file.";

    static final String OUR_FAULT = "Tiffin met a fault of its own. Try again; the service's log has the cause.";

    private Problems() {}

    public static MutableHttpResponse<ProblemDocument> response(HttpStatus status, String detail) {
        return describe(HttpResponse.status(status), detail);
    }

    static MutableHttpResponse<ProblemDocument> describe(MutableHttpResponse<?> response, String detail) {
        response.getHeaders().contentType(MediaType.APPLICATION_JSON_PROBLEM_TYPE);
        return response.body(
                new ProblemDocument("about:blank", response.status().getReason(), response.code(), detail));
    }
}
