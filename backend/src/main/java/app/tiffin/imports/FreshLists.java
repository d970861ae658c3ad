package app.tiffin.imports;

import app.tiffin.lunchmoney.Connection;
import app.tiffin.quota.Quota;
import app.tiffin.quota.QuotaStatus;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Fetches the budget's accounts and categories again when the user may just have made one, within reason for the quota. */
@Singleton
public class FreshLists {

    private static final Duration FRESH_FOR = Duration.ofSeconds(15);
    private static final int REQUESTS_TO_SPARE = 20;

    private final Connection connection;
    private final Quota quota;
    private final Clock clock;
    private Instant freshUntil;

    FreshLists(Connection connection, Quota quota, Clock clock) {
        this.connection = connection;
        this.quota = quota;
        this.clock = clock;
        this.freshUntil = Instant.MIN;
    }

    public synchronized void refresh() {
        QuotaStatus status = quota.status();
        Instant now = clock.instant();
        boolean scarce = status.remaining() != null
                && status.remaining() < REQUESTS_TO_SPARE
                && status.resetsAt() != null
                && status.resetsAt().isAfter(now);
        if (status.hold() == null && !scarce && now.isAfter(freshUntil)) {
            freshUntil = now.plus(FRESH_FOR);
            connection.foreground().refresh();
        }
    }
}
