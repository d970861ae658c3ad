package app.tiffin.quota;

import app.tiffin.settings.Variables;
import io.github.resilience4j.ratelimiter.RateLimiter;
import io.github.resilience4j.ratelimiter.RateLimiterConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A limit of our own: so many requests in a period.
 *
 * <p>Resilience4j's cycles run on from the limiter's creation, so they would drift against the server's windows and
 * stall us in mid-window. Each period therefore gets a new limiter at its first request, as the server's does.
 */
final class Ceiling {

    private static final int DEFAULT_PER_MINUTE = 100;

    private final RateLimiterConfig config;
    private RateLimiter limiter;
    private long periodStartNanos;

    Ceiling(int limit, Duration period) {
        config = RateLimiterConfig.custom()
                .limitForPeriod(limit)
                .limitRefreshPeriod(period)
                .timeoutDuration(Duration.ZERO)
                .build();
        limiter = newLimiter();
    }

    static List<Ceiling> from(Variables variables) {
        List<Ceiling> ceilings = new ArrayList<>();
        int perMinute = setting(variables, "MINUTE").orElse(DEFAULT_PER_MINUTE);
        ceilings.add(
                variables.flag("LUNCHMONEY_EVEN_SPACING")
                        ? new Ceiling(1, Duration.ofMinutes(1).dividedBy(perMinute))
                        : new Ceiling(perMinute, Duration.ofMinutes(1)));
        setting(variables, "SECOND").ifPresent(limit -> ceilings.add(new Ceiling(limit, Duration.ofSeconds(1))));
        setting(variables, "HOUR").ifPresent(limit -> ceilings.add(new Ceiling(limit, Duration.ofHours(1))));
        setting(variables, "DAY").ifPresent(limit -> ceilings.add(new Ceiling(limit, Duration.ofDays(1))));
        return List.copyOf(ceilings);
    }

    private static Optional<Integer> setting(Variables variables, String period) {
        return variables.number("LUNCHMONEY_REQUESTS_PER_" + period, 1, 10_000_000);
    }

    int left() {
        return limiter.getMetrics().getAvailablePermissions();
    }

    /** Zero while any request is left. */
    Duration untilRoom() {
        return left() > 0 ? Duration.ZERO : untilRefill();
    }

    void spend() {
        if (isAtRest()) {
            limiter = newLimiter();
            periodStartNanos = System.nanoTime();
        }
        limiter.acquirePermission();
    }

    Allowance allowance() {
        return new Allowance(left(), untilRefill(), config.getLimitForPeriod(), config.getLimitRefreshPeriod());
    }

    @Override
    public String toString() {
        return config.getLimitForPeriod() + " in " + config.getLimitRefreshPeriod();
    }

    private Duration untilRefill() {
        Duration period = config.getLimitRefreshPeriod();
        return isAtRest() ? period : period.minusNanos(System.nanoTime() - periodStartNanos);
    }

    private boolean isAtRest() {
        return left() == config.getLimitForPeriod();
    }

    private RateLimiter newLimiter() {
        return RateLimiter.of("lunchmoney", config);
    }
}
