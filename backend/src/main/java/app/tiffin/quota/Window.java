package app.tiffin.quota;

import java.time.Duration;
import java.time.Instant;

/**
 * One window of the server's quota.
 *
 * @param remaining the lowest that a reply has announced: replies arrive out of order
 * @param unspent the same, less what has left since. A request counts even if its reply never comes.
 */
record Window(int remaining, int unspent, Instant resetsAt) {

    /** Both the reset and the Date header are rounded to seconds, so replies disagree by up to two. */
    private static final Duration ROUNDING = Duration.ofSeconds(2);

    boolean isOver(Instant now) {
        return !now.isBefore(resetsAt);
    }

    /**
     * Both counts matter: another program's requests show only in the announced count, and ours in flight may not show
     * there yet.
     */
    boolean hasRoom(int inFlight) {
        return unspent > 0 && remaining > inFlight;
    }

    Window spend(int requests) {
        return new Window(remaining, unspent - requests, resetsAt);
    }

    /**
     * Keeps the earliest reset, since no reply gives one that is too early. This makes up for the rounding of the Date
     * header.
     */
    Window narrowedBy(int announced, Instant announcedReset) {
        if (announced == 0 && announcedReset.isAfter(resetsAt.plus(ROUNDING))) {
            return new Window(0, 0, announcedReset);
        }
        return new Window(
                Math.min(remaining, announced),
                Math.min(unspent, announced),
                announcedReset.isBefore(resetsAt) ? announcedReset : resetsAt);
    }
}
