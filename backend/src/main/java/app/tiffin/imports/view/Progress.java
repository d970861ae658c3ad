package app.tiffin.imports.view;

import io.micronaut.serde.annotation.Serdeable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How many rows and splits are through, and how long the rest will take.
 *
 * @param secondsLeft waits for quota included; null where that cannot be known
 */
@Serdeable
public record Progress(
        int done,
        int total,
        @Nullable Long secondsLeft,
        @Nullable WaitingFor waitingFor,
        @Nullable Instant retryAt) {}
