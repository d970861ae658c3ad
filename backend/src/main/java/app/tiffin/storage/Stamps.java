package app.tiffin.storage;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;

/** Moments that put Tiffin's own actions in order: each is later than the last, even within one tick of the clock. */
@Singleton
public class Stamps {

    private final Clock clock;
    private Instant last = Instant.MIN;

    Stamps(Clock clock) {
        this.clock = clock;
    }

    public synchronized Instant next() {
        Instant now = clock.instant();
        last = now.isAfter(last) ? now : last.plusNanos(1);
        return last;
    }
}
