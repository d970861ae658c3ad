package app.tiffin.imports.view;

import io.micronaut.serde.annotation.Serdeable;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The quota as Lunch Money last announced it; null until it has.
 *
 * @param queued the rows that are waiting to be sent
 */
@Serdeable
@Schema(name = "Quota")
public record QuotaView(
        @Nullable Integer limit,
        @Nullable Integer remaining,
        @Nullable Instant resetsAt,
        int queued,
        @Nullable WaitingFor waitingFor,
        @Nullable Instant retryAt) {}
