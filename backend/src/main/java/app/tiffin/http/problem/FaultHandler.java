package app.tiffin.http.problem;

import app.tiffin.text.Redacted;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.server.exceptions.ExceptionHandler;
import jakarta.inject.Singleton;
import java.io.EOFException;
import java.net.SocketException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Handles the failures that no other handler does. Micronaut would log its message, and a database's message quotes the user's rows. */
@Singleton
class FaultHandler implements ExceptionHandler<RuntimeException, HttpResponse<ProblemDocument>> {

    private static final Logger LOG = LoggerFactory.getLogger(FaultHandler.class);
    private static final String DATABASE_FAILED =
            "Tiffin could not use its database. Check whether the disk of its data folder is full, and try again.";

    @Override
    public HttpResponse<ProblemDocument> handle(HttpRequest request, RuntimeException fault) {
        if (senderHasGone(fault.getCause())) {
            return Problems.response(HttpStatus.BAD_REQUEST, "The request was cut off. Send it again.");
        }
        LOG.error("A {} request met a fault, and was answered with 500.", request.getMethod(), Redacted.of(fault));
        return Problems.response(
                HttpStatus.INTERNAL_SERVER_ERROR, isOfTheDatabase(fault) ? DATABASE_FAILED : Problems.OUR_FAULT);
    }

    private static boolean senderHasGone(@Nullable Throwable cause) {
        return cause instanceof EOFException
                || cause instanceof ClosedChannelException
                || cause instanceof SocketException;
    }

    /** A statement, a commit and a connection each fail with an exception of their own. */
    private static boolean isOfTheDatabase(@Nullable Throwable fault) {
        return fault != null && (fault instanceof SQLException || isOfTheDatabase(fault.getCause()));
    }
}
