package app.tiffin.quota;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The gate at one moment. The first three are as Lunch Money last announced them, and null until it has.
 *
 * @param hold null while requests may go
 */
public record QuotaStatus(
        @Nullable Integer limit,
        @Nullable Integer remaining,
        @Nullable Instant resetsAt,
        @Nullable Hold hold) {

    /** Why nothing is being sent, and until when. */
    public record Hold(Reason reason, Instant until) {}

    public enum Reason {
        /** The quota or a local ceiling is spent. */
        QUOTA,
        /** Lunch Money is failing or out of reach. */
        OUTAGE
    }
}
