package app.tiffin.accounts;

import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Tracks the imports whose account has not changed since their preview. It is kept in memory on purpose: after a
 * restart or a restored backup, no preview counts as up to date.
 */
@Singleton
public class UpToDatePreviews {

    /** A bank sync, or the user, may have added rows after this long. */
    private static final Duration LIFETIME = Duration.ofMinutes(10);

    private final Map<String, Map<UUID, Instant>> listedAtByAccount = new HashMap<>();
    private final Clock clock;

    UpToDatePreviews(Clock clock) {
        this.clock = clock;
    }

    /** To be called before the account is listed for a preview. */
    public synchronized void noteListing(UUID importId, String account) {
        Map<UUID, Instant> listedAt = listedAtByAccount.computeIfAbsent(account, first -> new HashMap<>());
        listedAt.values().removeIf(this::isOld);
        listedAt.put(importId, clock.instant());
    }

    public synchronized void changed(String account) {
        listedAtByAccount.remove(account);
    }

    /** As {@link #changed}, for every import but the one that made the change. */
    public synchronized void changedBy(UUID importId, String account) {
        listedAtByAccount.getOrDefault(account, new HashMap<>()).keySet().retainAll(Set.of(importId));
    }

    public synchronized boolean isUpToDate(UUID importId, String account) {
        Instant listedAt = listedAtByAccount.getOrDefault(account, Map.of()).get(importId);
        return listedAt != null && !isOld(listedAt);
    }

    private boolean isOld(Instant listedAt) {
        return listedAt.plus(LIFETIME).isBefore(clock.instant());
    }
}
