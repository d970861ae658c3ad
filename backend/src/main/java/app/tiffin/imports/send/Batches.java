package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.AccountRef;
import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Batch.State;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Moves batches between their states. */
@Singleton
public class Batches {

    private static final Logger LOG = LoggerFactory.getLogger(Batches.class);

    private final Database database;
    private final BatchRepository batches;
    private final ImportRepository imports;
    private final Clock clock;

    Batches(Database database, BatchRepository batches, ImportRepository imports, Clock clock) {
        this.database = database;
        this.batches = batches;
        this.imports = imports;
        this.clock = clock;
    }

    /** Takes a stopped import's rows out of the queue. Those that may have landed stay, until that is known. */
    public void withdrawUnlessSending(UUID importId) {
        if (hasStoppedWithBatches(importId)) {
            database.change(() -> {
                if (hasStoppedWithBatches(importId)) {
                    in(importId, Set.of(State.WAITING)).forEach(this::withdraw);
                }
            });
        }
    }

    /** After a kill, the settling time counts from now: nobody knows how late the request left. */
    void recoverLost(RunningInserts running) {
        running.recoverOnce(this::doubtAll);
        if (batches.findByState(State.IN_FLIGHT).stream().allMatch(running::includes)) {
            return;
        }
        database.change(() -> batches.findByState(State.IN_FLIGHT).stream()
                .filter(batch -> !running.includes(batch))
                .forEach(this::markUnknown));
    }

    /** The database may be a restored backup, so any of the queue's rows may have been sent already, and even moved since. */
    private void doubtAll() {
        database.change(() -> batches.findAll().stream()
                .filter(batch -> batch.state() != State.DELETING)
                .forEach(batch -> {
                    batches.update(batch.unknownAt(clock.instant(), State.UNCHECKED));
                    imports.updateLastUnknownAt(batch.importId(), clock.instant());
                }));
    }

    /**
     * A manual account skips repeated rows, so the batch can be sent again at once. A synced account may not skip them.
     */
    void markUnknown(Batch batch) {
        markUnknown(batch, batch.isSynced() ? State.SETTLING : State.WAITING);
    }

    void markUnknown(Batch batch, State next) {
        LOG.info("A batch of import {} got no answer. Tiffin will find out whether it arrived.", batch.importId());
        Instant now = clock.instant();
        database.change(() -> {
            Batch unknown = batch.unknownAt(now, next);
            if (next == State.WAITING) {
                halve(unknown);
            } else {
                batches.update(unknown);
            }
            imports.updateLastUnknownAt(batch.importId(), now);
        });
    }

    /** Records the batch as in flight, unless it was withdrawn during the wait for quota. */
    boolean markInFlight(Batch batch) {
        return database.changeAndGet(() -> {
            boolean wanted = batches.findById(requireNonNull(batch.id()))
                            .filter(batch::equals)
                            .isPresent()
                    && imports.require(batch.importId()).status() == ImportStatus.SENDING;
            if (wanted) {
                move(batch, State.IN_FLIGHT);
            }
            return wanted;
        });
    }

    void cut(Import anImport, AccountRef account, List<Integer> lines, State state) {
        for (int from = 0; from < lines.size(); from += InsertSlot.MAX_ROWS) {
            List<Integer> some = lines.subList(from, Math.min(lines.size(), from + InsertSlot.MAX_ROWS));
            batches.save(new Batch(null, anImport.id(), account.toString(), some, state, null));
        }
    }

    void move(Batch batch, State next) {
        database.change(() -> batches.update(batch.in(next)));
    }

    /** Replaces a batch with the parts of it that are left to do. Empty parts are dropped. */
    void replace(Batch batch, Batch... parts) {
        database.change(() -> {
            batches.delete(batch);
            Arrays.stream(parts).filter(part -> !part.lines().isEmpty()).forEach(batches::save);
        });
    }

    /** The halves go to the back of the queue, so that a row which always fails does not hold up the others. */
    void halve(Batch batch) {
        replace(batch, batch.halves().toArray(Batch[]::new));
    }

    Optional<Batch> first(Import anImport, State state) {
        return batches.first(anImport.id(), state);
    }

    List<Batch> in(UUID importId, Set<State> states) {
        return batches.findByImportIdAndStateInOrderById(importId, states);
    }

    Set<Integer> linesOf(Import anImport) {
        return batches.linesOf(anImport.id());
    }

    boolean anyUndelivered(Import anImport) {
        return batches.existsByImportIdAndStateNotEquals(anImport.id(), State.DELETING);
    }

    private boolean hasStoppedWithBatches(UUID importId) {
        return batches.existsByImportIdAndState(importId, State.WAITING)
                && imports.require(importId).status() != ImportStatus.SENDING;
    }

    private void withdraw(Batch batch) {
        if (batch.unknownSince() == null) {
            batches.delete(batch);
        } else {
            batches.update(batch.in(State.SETTLING));
        }
    }
}
