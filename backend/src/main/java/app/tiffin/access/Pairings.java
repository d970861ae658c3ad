package app.tiffin.access;

import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The paired browsers. */
@Singleton
public class Pairings {

    /** A new pairing with its key, which is known at this moment only. */
    public record Paired(Pairing pairing, String key) {}

    /** Noting every use would cost each request a sync of the disk. */
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(15);

    private final PairingRepository repository;
    private final PairingCodes codes;
    private final Database database;
    private final Clock clock;

    Pairings(PairingRepository repository, PairingCodes codes, Database database, Clock clock) {
        this.repository = repository;
        this.codes = codes;
        this.database = database;
        this.clock = clock;
    }

    /** Empty if the code is unknown, used or expired. */
    public Optional<Paired> pair(String code, String name) {
        return codes.redeem(code).map(role -> {
            String key = Secrets.newKey();
            Pairing pairing =
                    new Pairing(UUID.randomUUID().toString(), name, role, Secrets.hash(key), clock.instant(), null);
            database.change(() -> repository.save(pairing));
            return new Paired(pairing, key);
        });
    }

    /** Oldest first. */
    public List<Pairing> all() {
        return repository.listOrderByCreatedAt();
    }

    /**
     * Returns whether there was such a pairing. Also ends the codes that browsers made, so that the revoked browser
     * cannot pair again with one of its own.
     */
    public boolean revoke(String id) {
        boolean existed = database.changeAndGet(() -> repository.deleteById(id) > 0);
        if (existed) {
            codes.withdrawInvitations();
        }
        return existed;
    }

    Optional<Pairing> use(String keyHash) {
        Optional<Pairing> found = all().stream()
                .filter(pairing -> Secrets.same(pairing.keyHash(), keyHash))
                .findAny();
        found.ifPresent(this::noteUse);
        return found;
    }

    private void noteUse(Pairing pairing) {
        Instant now = clock.instant();
        Instant noted = pairing.lastUsedAt();
        if (noted == null || noted.plus(LAST_USE_PRECISION).isBefore(now)) {
            database.change(() -> repository.update(pairing.id(), now));
        }
    }
}
