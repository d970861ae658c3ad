package app.tiffin.imports.view;

import app.tiffin.quota.QuotaStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why an import is standing still, and until when. */
record Wait(WaitingFor cause, @Nullable Instant until) {

    static Optional<Wait> atTheGate(QuotaStatus quota) {
        return Optional.ofNullable(quota.hold())
                .map(hold -> new Wait(
                        hold.reason() == QuotaStatus.Reason.QUOTA ? WaitingFor.QUOTA : WaitingFor.LUNCH_MONEY,
                        hold.until()));
    }

    long secondsFrom(Instant now) {
        return until == null
                ? 0
                : Math.max(0, Duration.between(now, until).plusMillis(999).toSeconds());
    }

    String inWords(Instant now) {
        String soon = "in " + Math.max(1, secondsFrom(now)) + " s.";
        return switch (cause) {
            case QUOTA -> "Waiting for quota. Tiffin goes on " + soon;
            case LUNCH_MONEY -> "Lunch Money is not answering. Nothing is lost: Tiffin tries again " + soon;
            case SETTLING -> "A request got no answer and may still arrive. Tiffin checks " + soon;
            case EARLIER_IMPORT -> "Waiting for an earlier import into the same account.";
        };
    }
}
