package app.tiffin.quota;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What one reply said about the quota. Null is "unknown", never zero.
 *
 * <p>Instants are on our own clock, and are never earlier than the server meant.
 *
 * @param period the length of a window
 * @param retryAt when a refused request may be made again
 */
record Announcement(
        @Nullable Integer limit,
        @Nullable Integer remaining,
        @Nullable Instant resetsAt,
        @Nullable Duration period,
        @Nullable Instant retryAt) {

    /** The end of the wait after a 429, if the reply named one that is still to come. */
    @Nullable
    Instant waitEnds(Instant now) {
        if (retryAt != null && retryAt.isAfter(now)) {
            return retryAt;
        }
        return resetsAt != null && resetsAt.isAfter(now) ? resetsAt : null;
    }

    Announcement orResetAt(Instant assumed) {
        return resetsAt != null ? this : new Announcement(limit, remaining, assumed, period, retryAt);
    }
}
