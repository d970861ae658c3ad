package app.tiffin.quota;

import java.time.Duration;

/** What can be known of the quota without spending any. */
public interface Quota {

    QuotaStatus status();

    /** How long this many more inserts will take, waits for quota included. */
    Duration timeFor(int inserts);
}
