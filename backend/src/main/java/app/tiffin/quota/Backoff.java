package app.tiffin.quota;

import io.github.resilience4j.core.IntervalFunction;
import java.time.Duration;

/** How long to wait when nobody says: about half a second, doubling up to a minute, with jitter. */
final class Backoff {

    private static final IntervalFunction MILLIS =
            IntervalFunction.ofExponentialRandomBackoff(Duration.ofMillis(500), 2, 0.2, Duration.ofSeconds(60));

    /** The longest wait is reached well before this, and the library's doubling would overflow long after. */
    private static final int LAST_STEP = 10;

    private Backoff() {}

    static Duration after(int failuresInARow) {
        return Duration.ofMillis(MILLIS.apply(Math.min(failuresInARow, LAST_STEP)));
    }
}
