package app.tiffin.sandbox;

import java.time.Duration;

/** So many requests in a window, which opens with the first request after the last one closed. */
public record RateLimit(int requests, Duration window) {

    public static final RateLimit LUNCH_MONEY = new RateLimit(100, Duration.ofMinutes(1));
}
