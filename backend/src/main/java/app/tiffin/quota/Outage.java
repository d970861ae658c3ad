package app.tiffin.quota;

import io.github.resilience4j.circuitbreaker.CircuitBreaker;
import io.github.resilience4j.circuitbreaker.CircuitBreakerConfig;
import java.io.IOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/**
 * The circuit breaker. A failure opens it for a backoff, then one request tries; its success ends the outage and the
 * backoff with it, so faults that come and go never add up.
 */
final class Outage {

    private static final Duration LONGEST_ASKED = Duration.ofMinutes(10);

    private final Clock clock;
    private final CircuitBreaker breaker;
    private Instant retryAt = Instant.MIN;
    private Duration askedFor = Duration.ZERO;
    private int round;

    Outage(Clock clock) {
        this.clock = clock;
        this.breaker = CircuitBreaker.of(
                "lunchmoney",
                CircuitBreakerConfig.custom()
                        .slidingWindowSize(1)
                        .minimumNumberOfCalls(1)
                        .permittedNumberOfCallsInHalfOpenState(1)
                        .waitIntervalFunctionInOpenState(this::openForMillis)
                        .clock(clock)
                        .build());
    }

    /** The breaker does not tell when it will let a request through, so this is noted as it opens. */
    private long openForMillis(int failuresInARow) {
        Duration backoff = Backoff.after(failuresInARow);
        Duration wait = askedFor.compareTo(backoff) > 0 ? askedFor : backoff;
        retryAt = clock.instant().plus(wait);
        round++;
        return wait.toMillis();
    }

    /** It may be in the past. */
    Instant retryAt() {
        return retryAt;
    }

    boolean isOn() {
        return breaker.getState() != CircuitBreaker.State.CLOSED;
    }

    boolean tryPass() {
        return breaker.tryAcquirePermission();
    }

    /** Counts the times that the breaker opened. Requests in flight together fail together, so only those admitted
     * since it last opened count. */
    int round() {
        return round;
    }

    void succeeded(int admittedInRound) {
        if (admittedInRound == round) {
            breaker.onSuccess(0, TimeUnit.SECONDS);
        }
    }

    /** A server that is down for maintenance may say for how long. */
    void failed(int admittedInRound, Duration retryAfter) {
        if (admittedInRound == round) {
            askedFor = retryAfter.compareTo(LONGEST_ASKED) < 0 ? retryAfter : LONGEST_ASKED;
            breaker.onError(0, TimeUnit.SECONDS, new IOException("Lunch Money is failing or out of reach"));
        }
    }

    void withdrawn(int admittedInRound) {
        if (admittedInRound == round) {
            breaker.releasePermission();
        }
    }
}
