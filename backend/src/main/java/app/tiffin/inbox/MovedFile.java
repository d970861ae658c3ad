package app.tiffin.inbox;

import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.MappedProperty;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A file as it was when it was moved to an outcome folder.
 *
 * @param uri of its place there; unlike a string, a URI can hold any path
 */
@MappedEntity("shelved_file")
record MovedFile(
        @Id @GeneratedValue @Nullable Long id,
        String uri,
        long size,
        long modifiedMillis,
        @MappedProperty("shelved_at") Instant movedAt) {

    Path path() {
        return Path.of(URI.create(uri));
    }

    boolean differsFrom(DroppedFile now) {
        return now.size() != size || now.modified().toMillis() != modifiedMillis;
    }
}
