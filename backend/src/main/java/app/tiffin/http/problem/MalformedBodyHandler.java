package app.tiffin.http.problem;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.netty.handler.codec.DecoderException;
import jakarta.inject.Singleton;

/** A broken multipart or chunked body is the sender's mistake, which Micronaut would answer and log as ours. */
@Singleton
class MalformedBodyHandler implements ExceptionHandler<DecoderException, HttpResponse<ProblemDocument>> {

    @Override
    public HttpResponse<ProblemDocument> handle(HttpRequest request, DecoderException malformed) {
        return Problems.response(
                HttpStatus.BAD_REQUEST,
                "The body is not well formed. Send the file as curl -F file=@statement.csv does.");
    }
}
