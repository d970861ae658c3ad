package app.tiffin.access;

import jakarta.inject.Singleton;
import java.util.Optional;

/** Finds the caller that a key belongs to. */
@Singleton
public class Keys {

    private final String terminalKey = Secrets.newKey();
    private final OwnerKey ownerKey;
    private final Pairings pairings;

    Keys(OwnerKey ownerKey, Pairings pairings) {
        this.ownerKey = ownerKey;
        this.pairings = pairings;
    }

    /** The key of the owner's commands. It ends with this run of the service. */
    public String terminalKey() {
        return terminalKey;
    }

    public Optional<Caller> identify(String key) {
        String hash = Secrets.hash(key);
        if (ownerKey.hasHash(hash)) {
            return Optional.of(new Caller("owner", KeyRole.OWNER));
        }
        if (Secrets.same(Secrets.hash(terminalKey), hash)) {
            return Optional.of(new Caller("terminal", KeyRole.OWNER));
        }
        return pairings.use(hash).map(pairing -> new Caller(pairing.id(), pairing.role()));
    }
}
