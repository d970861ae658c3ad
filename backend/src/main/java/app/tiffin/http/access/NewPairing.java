package app.tiffin.http.access;

import app.tiffin.access.Pairing;
import app.tiffin.access.Pairings.Paired;
import io.micronaut.serde.annotation.Serdeable;

/**
 * A browser that was just paired.
 *
 * @param id The pairing's id.
 * @param key The browser's key. It is never shown again.
 * @param name What the list of paired browsers calls it.
 * @param owner Whether it may make codes and revoke other browsers.
 */
@Serdeable
record NewPairing(String id, String key, String name, boolean owner) {

    static NewPairing of(Paired paired) {
        Pairing pairing = paired.pairing();
        return new NewPairing(
                pairing.id(), paired.key(), pairing.name(), pairing.role().managesPairings());
    }
}
