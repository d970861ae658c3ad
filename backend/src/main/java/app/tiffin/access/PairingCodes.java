package app.tiffin.access;

import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The codes that are open. They live in memory, so a restart ends them. */
@Singleton
public class PairingCodes {

    public static final Duration LIFETIME = Duration.ofMinutes(10);

    /** Crockford's base 32, which has no letter that can be taken for a digit. Eight of them are 40 bits. */
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    private static final int LENGTH = 8;

    /** Limited, because every open code makes guessing one easier. */
    private static final int MOST_OPEN = 20;

    private record Open(String hash, KeyRole role, Instant expiresAt) {}

    private final List<Open> open = new ArrayList<>();
    private final SecureRandom random = new SecureRandom();
    private final Clock clock;

    PairingCodes(Clock clock) {
        this.clock = clock;
    }

    public synchronized PairingCode issue(KeyRole role) {
        StringBuilder code = new StringBuilder();
        random.ints(LENGTH, 0, ALPHABET.length()).forEach(index -> code.append(ALPHABET.charAt(index)));
        Instant expiresAt = clock.instant().plus(LIFETIME);
        if (open.size() == MOST_OPEN) {
            open.remove(0);
        }
        open.add(new Open(Secrets.hash(code.toString()), role, expiresAt));
        return new PairingCode(code.insert(LENGTH / 2, '-').toString(), expiresAt);
    }

    synchronized Optional<KeyRole> redeem(String typed) {
        String hash = Secrets.hash(asIssued(typed));
        open.removeIf(code -> !clock.instant().isBefore(code.expiresAt()));
        Optional<Open> found =
                open.stream().filter(code -> Secrets.same(code.hash(), hash)).findAny();
        found.ifPresent(open::remove);
        return found.map(Open::role);
    }

    /** Ends the codes that browsers made, and leaves the terminal's. */
    synchronized void withdrawInvitations() {
        open.removeIf(code -> code.role() == KeyRole.BROWSER);
    }

    private static String asIssued(String typed) {
        return typed.toUpperCase(Locale.ROOT)
                .replaceAll("[^0-9A-Z]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1");
    }
}
