package app.tiffin.memory;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that Tiffin did not make, and the row that a committed import took it for. It answers for that row
 * alone from then on, or one typed fare would swallow a fare in each of several statements.
 */
@MappedEntity
public record Claim(
        @Id @GeneratedValue @Nullable Long id, UUID importId, String account, long transactionId, String identity) {}
