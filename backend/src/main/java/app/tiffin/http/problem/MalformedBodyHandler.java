package app.tiffin.http.problem;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.store.StatementFiles;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import io.netty.handler.codec.DecoderException;
import jakarta.inject.Singleton;
import java.io.IOException;

/** A broken multipart or chunked body is the sender's mistake, which Micronaut would answer and log as ours. */
@Singleton
class MalformedBodyHandler implements ExceptionHandler<DecoderException, HttpResponse<ProblemDocument>> {

    @Override
    public HttpResponse<ProblemDocument> handle(HttpRequest request, DecoderException malformed) {
        // Netty reports a part that it could not spool to the disk as one that it could not decode.
        if (malformed.getCause() instanceof IOException) {
            Refusal notStored = StatementFiles.notStored();
            return Problems.response(HttpStatus.INSUFFICIENT_STORAGE, requireNonNull(notStored.getMessage()));
        }
        return Problems.response(
                HttpStatus.BAD_REQUEST,
                "The body is not well formed. Send the file as curl -F file=@statement.csv does.");
    }
}
