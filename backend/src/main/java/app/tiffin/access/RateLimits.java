package app.tiffin.access;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts requests to our own API over a sliding minute. A refused request is not counted. */
@Singleton
public class RateLimits {

    /** The reset is when the oldest counted request ages out, rounded up so that whoever waits for it is let in. */
    public record Verdict(boolean allowed, int limit, int remaining, long resetEpochSecond, long secondsToReset) {}

    private record Counter(AttemptLimit attemptLimit, String caller) {}

    private static final Duration WINDOW = Duration.ofMinutes(1);

    /** Requests from ever new addresses must not fill the heap. */
    private static final int MOST_COUNTERS = 10_000;

    /** In order of last use. No window is empty. */
    private final Map<Counter, Deque<Instant>> windows = new LinkedHashMap<>(16, 0.75f, true);

    private final Clock clock;

    RateLimits(Clock clock) {
        this.clock = clock;
    }

    public synchronized Verdict admit(AttemptLimit attemptLimit, String caller) {
        Instant now = clock.instant();
        forgetIdle(now);
        Deque<Instant> window =
                windows.computeIfAbsent(new Counter(attemptLimit, caller), counter -> new ArrayDeque<>());
        while (!window.isEmpty() && !counts(window.getFirst(), now)) {
            window.removeFirst();
        }
        int limit = attemptLimit.perMinute();
        boolean allowed = window.size() < limit;
        if (allowed) {
            window.addLast(now);
        }
        Instant reset = window.getFirst().plus(WINDOW).plusSeconds(1).minusNanos(1);
        return new Verdict(
                allowed,
                limit,
                limit - window.size(),
                reset.getEpochSecond(),
                Duration.between(now, reset).toSeconds());
    }

    private void forgetIdle(Instant now) {
        Iterator<Deque<Instant>> longestIdleFirst = windows.values().iterator();
        while (longestIdleFirst.hasNext()) {
            if (counts(longestIdleFirst.next().getLast(), now) && windows.size() < MOST_COUNTERS) {
                return;
            }
            longestIdleFirst.remove();
        }
    }

    /** A request far in the future does not count: the clock was set back, and that must not lock anyone out. */
    private static boolean counts(Instant request, Instant now) {
        return request.isAfter(now.minus(WINDOW)) && request.isBefore(now.plus(WINDOW));
    }
}
