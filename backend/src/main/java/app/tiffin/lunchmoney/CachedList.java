package app.tiffin.lunchmoney;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A list that is kept for five minutes. It takes no lock, so a person never waits behind the queue's request. */
final class CachedList<T> {

    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private record CachedValues<T>(List<T> values, Instant expires) {}

    private final Clock clock;
    private final AtomicReference<CachedValues<T>> entry = new AtomicReference<>(expired());

    CachedList(Clock clock) {
        this.clock = clock;
    }

    List<T> get(Supplier<List<T>> fetch) {
        CachedValues<T> known = Fields.required(entry.get());
        if (clock.instant().isBefore(known.expires())) {
            return known.values();
        }
        List<T> fetched = fetch.get();
        // If the list changed while it was being fetched, what came may already be stale.
        entry.compareAndSet(known, new CachedValues<>(fetched, clock.instant().plus(LIFETIME)));
        return fetched;
    }

    void add(T value) {
        entry.updateAndGet(known -> new CachedValues<>(
                Stream.concat(known.values().stream(), Stream.of(value))
                        .distinct()
                        .toList(),
                known.expires()));
    }

    void forget() {
        entry.set(expired());
    }

    private static <T> CachedValues<T> expired() {
        return new CachedValues<>(List.of(), Instant.MIN);
    }
}
