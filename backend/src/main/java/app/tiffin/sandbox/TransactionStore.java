package app.tiffin.sandbox;

import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The transactions, with the indexes that keep a budget of a few hundred thousand quick. */
final class TransactionStore {

    private record IdInAccount(String account, String id) {}

    private final Clock clock;
    private final Map<Long, SandboxTransaction> byId = new HashMap<>();
    private final NavigableSet<SandboxTransaction> byDate =
            new TreeSet<>(Comparator.comparing(SandboxTransaction::date).thenComparing(SandboxTransaction::id));
    private final Map<IdInAccount, Long> byExternalId = new HashMap<>();
    private final Map<Long, List<Long>> childIds = new HashMap<>();

    /** Past 32 bits, as the real ones are. */
    long lastId = 5_000_000_000L;

    TransactionStore(Clock clock) {
        this.clock = clock;
    }

    long nextId() {
        return ++lastId;
    }

    Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }

    SandboxTransaction add(SandboxTransaction row) {
        byId.put(row.id(), row);
        byDate.add(row);
        Optional.ofNullable(row.splitParentId())
                .ifPresent(parent -> childIds.computeIfAbsent(parent, first -> new ArrayList<>())
                        .add(row.id()));
        externalId(row).ifPresent(id -> byExternalId.put(id, row.id()));
        return row;
    }

    void remove(SandboxTransaction row) {
        byId.remove(row.id());
        byDate.remove(row);
        Optional.ofNullable(row.splitParentId()).map(childIds::get).ifPresent(ids -> ids.remove(row.id()));
        externalId(row).ifPresent(byExternalId::remove);
    }

    void replace(SandboxTransaction row, SandboxTransaction updated) {
        remove(row);
        add(updated);
    }

    boolean isSplit(SandboxTransaction row) {
        return row.splitParentId() != null || isSplitParent(row);
    }

    Optional<SandboxTransaction> find(long id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The id of the row that took this one's external id. */
    Optional<Long> withSameExternalId(SandboxTransaction row) {
        return externalId(row).map(byExternalId::get);
    }

    boolean isSplitParent(SandboxTransaction row) {
        return !childrenOf(row).isEmpty();
    }

    List<SandboxTransaction> childrenOf(SandboxTransaction row) {
        return childIds.getOrDefault(row.id(), List.of()).stream()
                .map(byId::get)
                .toList();
    }

    Stream<SandboxTransaction> oldestFirst() {
        return byDate.stream();
    }

    Stream<SandboxTransaction> newestFirst() {
        return byDate.descendingSet().stream();
    }

    private static Optional<IdInAccount> externalId(SandboxTransaction row) {
        return Optional.ofNullable(row.externalId()).map(id -> new IdInAccount(row.account(), id));
    }
}
