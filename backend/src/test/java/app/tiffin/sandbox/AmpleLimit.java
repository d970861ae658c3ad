package app.tiffin.sandbox;

import java.time.Duration;

/** For a test that is not about the quota. */
public final class AmpleLimit {

    public static final RateLimit AMPLE = new RateLimit(1_000_000, Duration.ofMinutes(1));

    private AmpleLimit() {}
}
