package app.tiffin.http.problem;

import io.micronaut.core.convert.exceptions.ConversionErrorException;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.server.exceptions.response.ErrorContext;
import io.micronaut.http.server.exceptions.response.ErrorResponseProcessor;
import io.micronaut.web.router.exceptions.UnsatisfiedBodyRouteException;
import io.micronaut.web.router.exceptions.UnsatisfiedRouteException;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Words every error that Micronaut answers. Its own messages name classes and quote input, so none is passed on. */
@Singleton
class ProblemProcessor implements ErrorResponseProcessor<ProblemDocument> {

    private static final String SEE_THE_API = " The API is described at /openapi.yaml.";

    @Override
    public MutableHttpResponse<ProblemDocument> processResponse(ErrorContext error, MutableHttpResponse<?> response) {
        String detail = error.getRootCause().flatMap(ProblemProcessor::byCause).orElseGet(() -> byStatus(response));
        return Problems.describe(response, detail);
    }

    private static Optional<String> byCause(Throwable cause) {
        if (cause instanceof ProblemException problem) {
            return Optional.ofNullable(problem.getMessage());
        }
        if (cause instanceof UnsatisfiedBodyRouteException) {
            return Optional.of("Send a JSON body with this request." + SEE_THE_API);
        }
        if (cause instanceof UnsatisfiedRouteException missing) {
            return Optional.of("Add \"" + missing.getArgument().getName() + "\" to the request." + SEE_THE_API);
        }
        if (cause instanceof ConversionErrorException wrong
                && !wrong.getArgument().getType().isRecord()) {
            return Optional.of("Correct the value of \"" + wrong.getArgument().getName() + "\"." + SEE_THE_API);
        }
        return Optional.empty();
    }

    private static String byStatus(MutableHttpResponse<?> response) {
        return switch (response.code()) {
            case 400 ->
                "The request cannot be read. Check that it is well formed and its fields are right." + SEE_THE_API;
            case 404 -> "There is nothing at this address. Check the path." + SEE_THE_API;
            case 405 ->
                "Use another method for this address: "
                        + String.join(", ", response.getHeaders().getAll(HttpHeaders.ALLOW)) + ".";
            case 406 -> "This address cannot answer in the form that the Accept header asks for. Leave that out.";
            case 413 -> Problems.TOO_LARGE;
            case 415 -> "Set Content-Type to multipart/form-data for an upload, and else to application/json.";
            default -> response.code() >= 500 ? Problems.OUR_FAULT : "The request was refused." + SEE_THE_API;
        };
    }
}
