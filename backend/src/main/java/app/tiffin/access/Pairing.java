package app.tiffin.access;

import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A browser that has a key of its own. */
@MappedEntity("pairing")
public record Pairing(
        @Id String id,
        String name,
        KeyRole role,
        String keyHash,
        Instant createdAt,
        @Nullable Instant lastUsedAt) {}
