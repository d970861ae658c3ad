package app.tiffin.imports.model;

import app.tiffin.settings.Variables;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How long an insert that got no answer may still land. */
@Singleton
public class SettlingTime {

    private final Duration time;
    private final Clock clock;

    SettlingTime(Variables variables, Clock clock) {
        this.time = Duration.ofSeconds(
                variables.number("LUNCHMONEY_SETTLE_SECONDS", 0, 86_400).orElse(35));
        this.clock = clock;
    }

    /** Empty once nothing that this import sent can land any more. */
    public Optional<Instant> pendingUntil(Import anImport) {
        return endAfter(anImport.lastUnknownAt());
    }

    public boolean mayStillLand(Batch batch) {
        return endAfter(batch.unknownSince()).isPresent();
    }

    private Optional<Instant> endAfter(@Nullable Instant unknownSince) {
        return Optional.ofNullable(unknownSince).map(since -> since.plus(time)).filter(clock.instant()::isBefore);
    }
}
