package app.tiffin.imports.model;

import io.micronaut.serde.annotation.Serdeable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The consecutive errors of the requests that carried one row.
 *
 * @param errorsAlone those of requests that carried no other row
 * @param successesBetween how often another insert succeeded between two of the errors
 * @param fault set once the row is found to be the cause. It fails with this, unless its last request has landed.
 * @param failedBefore whether it has failed in that way before, and is being sent again
 */
@Serdeable
public record ErrorStreak(
        Instant firstAt,
        Instant lastAt,
        int errors,
        int errorsAlone,
        int successesBetween,
        @Nullable String fault,
        boolean failedBefore) {

    /** A passing fault is over by then. */
    private static final Duration LASTING_AFTER = Duration.ofSeconds(30);

    private static final int LASTING_AFTER_ERRORS_ALONE = 4;
    private static final int LONGEST_WAIT_SECONDS = 60;

    public static ErrorStreak none(Instant now, boolean failedBefore) {
        return new ErrorStreak(now, now, 0, 0, 0, null, failedBefore);
    }

    /** With one more error. {@code lastSuccess} is when the latest insert that succeeded had started. */
    public ErrorStreak plus(boolean alone, Instant lastSuccess, Instant now) {
        return new ErrorStreak(
                errors == 0 ? now : firstAt,
                now,
                errors + 1,
                errorsAlone + (alone ? 1 : 0),
                successesBetween + (errors > 0 && lastSuccess.isAfter(lastAt) ? 1 : 0),
                null,
                failedBefore);
    }

    public ErrorStreak blamed(String reason) {
        return new ErrorStreak(firstAt, lastAt, errors, errorsAlone, successesBetween, reason, failedBefore);
    }

    public boolean isRepeated() {
        return errors > 1;
    }

    public boolean isLasting() {
        return errorsAlone >= LASTING_AFTER_ERRORS_ALONE
                && !firstAt.plus(LASTING_AFTER).isAfter(lastAt);
    }

    public boolean hasSeenASuccess(Instant lastSuccess) {
        return successesBetween > 0 || lastSuccess.isAfter(lastAt);
    }

    /** The gate's backoff ends with any success, so a row that fails alone needs one of its own. */
    public boolean mayRetryAt(Instant now) {
        long seconds = (long) Math.min(LONGEST_WAIT_SECONDS, Math.pow(2, errorsAlone - 1));
        return errorsAlone < 2 || !lastAt.plusSeconds(seconds).isAfter(now);
    }
}
