package app.tiffin.access;

import io.micronaut.serde.annotation.Serdeable;
import java.net.URI;
import java.time.Instant;

/** A short code that one browser can trade for a key. */
@Serdeable
public record PairingCode(String code, Instant expiresAt) {

    /** The code is in the fragment, which a browser sends to no server and so to no log. */
    public String link(URI service) {
        return service + "/#code=" + code;
    }
}
