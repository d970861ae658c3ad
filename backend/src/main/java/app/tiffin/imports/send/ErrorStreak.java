package app.tiffin.imports.send;

import app.tiffin.lunchmoney.ServerError;
import java.time.Duration;
import java.time.Instant;

/**
 * The consecutive server errors of the requests that carried one row.
 *
 * @param firstAttempt the number of the last insert that had started when the first error came
 * @param errorsAlone those of requests that carried no other row
 */
record ErrorStreak(ServerError error, long firstAttempt, Instant firstAt, Instant lastAt, int errors, int errorsAlone) {

    /** A passing fault is over by then. */
    private static final Duration LASTING_AFTER = Duration.ofSeconds(30);

    private static final int LASTING_AFTER_ERRORS_ALONE = 4;
    private static final int LONGEST_WAIT_SECONDS = 60;

    static ErrorStreak before(ServerError error, long attempt, Instant now) {
        return new ErrorStreak(error, attempt, now, now, 0, 0);
    }

    ErrorStreak plus(boolean alone, Instant now) {
        return new ErrorStreak(error, firstAttempt, firstAt, now, errors + 1, errorsAlone + (alone ? 1 : 0));
    }

    boolean isRepeated() {
        return errors > 1;
    }

    boolean isLasting() {
        return errorsAlone >= LASTING_AFTER_ERRORS_ALONE
                && !firstAt.plus(LASTING_AFTER).isAfter(lastAt);
    }

    /** The gate's backoff ends with any success, so a row that fails alone needs one of its own. */
    Instant retryAt() {
        long seconds = errorsAlone < 2 ? 0 : (long) Math.min(LONGEST_WAIT_SECONDS, Math.pow(2, errorsAlone - 1));
        return lastAt.plusSeconds(seconds);
    }
}
