package app.tiffin.access;

import io.micronaut.serde.annotation.Serdeable;
import java.net.URI;
import java.time.Instant;

/** A short code that one browser can trade for a key. */
@Serdeable
public record PairingCode(String code, Instant expiresAt) {

    public String link(URI service) {
        return link(service, code);
    }

    /** The code is in the fragment, which a browser sends to no server and so to no log. */
    public static String link(URI service, String code) {
        return service + "/#code=" + code;
    }
}
