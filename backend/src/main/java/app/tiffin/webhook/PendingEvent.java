package app.tiffin.webhook;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event that the receiver has not yet taken. Its body is fixed, so every attempt carries the same bytes. */
@MappedEntity("webhook_event")
record PendingEvent(
        @Id @GeneratedValue @Nullable Long position,
        Channel channel,
        String eventId,
        String body,
        Instant createdAt,
        int failures,
        Instant dueAt) {}
