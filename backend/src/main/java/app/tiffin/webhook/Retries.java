package app.tiffin.webhook;

import java.time.Duration;

/** When a refused event is tried again. */
final class Retries {

    /** Long enough for a receiver that is down over a holiday, short enough that the outbox cannot grow for years. */
    static final Duration GIVE_UP_AFTER = Duration.ofDays(7);

    private static final Duration FIRST_WAIT = Duration.ofSeconds(1);
    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    private Retries() {}

    static Duration waitAfter(int failures) {
        Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(failures - 1, Integer.SIZE));
        return doubled.compareTo(LONGEST_WAIT) < 0 ? doubled : LONGEST_WAIT;
    }
}
