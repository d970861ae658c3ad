package app.tiffin.http.access;

import app.tiffin.access.Caller;
import app.tiffin.access.Pairing;
import io.micronaut.serde.annotation.Serdeable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A browser that has a key.
 *
 * @param id The pairing's id.
 * @param name What it called itself.
 * @param createdAt When it was paired.
 * @param lastUsedAt When its key was last used, to a quarter of an hour.
 * @param current Whether it is the one that asks.
 */
@Serdeable
record PairedBrowser(
        String id, String name, Instant createdAt, @Nullable Instant lastUsedAt, boolean current) {

    static PairedBrowser of(Pairing pairing, Caller caller) {
        boolean current = pairing.id().equals(caller.id());
        return new PairedBrowser(pairing.id(), pairing.name(), pairing.createdAt(), pairing.lastUsedAt(), current);
    }
}
