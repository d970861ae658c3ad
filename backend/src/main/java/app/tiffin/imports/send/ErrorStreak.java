package app.tiffin.imports.send;

import java.time.Duration;
import java.time.Instant;

/**
 * The consecutive errors of the requests that carried one row.
 *
 * @param lastAttempt the number of the last insert that had started when the last error came
 * @param errorsAlone those of requests that carried no other row
 * @param successesBetween how often another insert succeeded between two of the errors
 */
record ErrorStreak(
        long lastAttempt, Instant firstAt, Instant lastAt, int errors, int errorsAlone, int successesBetween) {

    /** A passing fault is over by then. */
    private static final Duration LASTING_AFTER = Duration.ofSeconds(30);

    private static final int LASTING_AFTER_ERRORS_ALONE = 4;
    private static final int LONGEST_WAIT_SECONDS = 60;

    static ErrorStreak before(long attempt, Instant now) {
        return new ErrorStreak(attempt, now, now, 0, 0, 0);
    }

    ErrorStreak plus(boolean alone, long attempt, long lastSuccessfulAttempt, Instant now) {
        return new ErrorStreak(
                attempt,
                firstAt,
                now,
                errors + 1,
                errorsAlone + (alone ? 1 : 0),
                successesBetween + (lastSuccessfulAttempt > lastAttempt ? 1 : 0));
    }

    boolean isRepeated() {
        return errors > 1;
    }

    boolean isLasting() {
        return errorsAlone >= LASTING_AFTER_ERRORS_ALONE
                && !firstAt.plus(LASTING_AFTER).isAfter(lastAt);
    }

    boolean hasSeenASuccess(long lastSuccessfulAttempt) {
        return successesBetween > 0 || lastSuccessfulAttempt > lastAttempt;
    }

    /** The gate's backoff ends with any success, so a row that fails alone needs one of its own. */
    Instant retryAt() {
        long seconds = errorsAlone < 2 ? 0 : (long) Math.min(LONGEST_WAIT_SECONDS, Math.pow(2, errorsAlone - 1));
        return lastAt.plusSeconds(seconds);
    }
}
