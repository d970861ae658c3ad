package app.tiffin.imports.view;

import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.SettlingTime;
import app.tiffin.imports.store.BatchRepository;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Turn;
import app.tiffin.lunchmoney.InsertSlot;
import app.tiffin.quota.Quota;
import app.tiffin.quota.QuotaStatus;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What an import is waiting for and how long it will take, from the queue and the gate. It costs no request. */
@Singleton
public class Forecast {

    private final ImportRepository imports;
    private final BatchRepository batches;
    private final Quota quota;
    private final SettlingTime settling;
    private final Clock clock;

    Forecast(ImportRepository imports, BatchRepository batches, Quota quota, SettlingTime settling, Clock clock) {
        this.imports = imports;
        this.batches = batches;
        this.quota = quota;
        this.settling = settling;
        this.clock = clock;
    }

    public QuotaView quota() {
        QuotaStatus status = quota.status();
        Optional<Wait> wait = Wait.atTheGate(status);
        int queued = imports.inQueue().stream()
                .filter(each -> each.status() == ImportStatus.QUEUED || each.status() == ImportStatus.SENDING)
                .mapToInt(Turn::fresh)
                .sum();
        return new QuotaView(
                status.limit(),
                status.remaining(),
                status.resetsAt(),
                queued,
                wait.map(Wait::cause).orElse(null),
                wait.map(Wait::until).orElse(null));
    }

    Optional<Wait> waitOf(Import anImport, List<Turn> queue) {
        if (anImport.status() == ImportStatus.READING) {
            return Wait.atTheGate(quota.status());
        }
        if (!anImport.status().isInQueue()) {
            return Optional.empty();
        }
        if (turnOf(anImport, queue).filter(turn -> turn.mustWaitIn(queue)).isPresent()) {
            return Optional.of(new Wait(WaitingFor.EARLIER_IMPORT, null));
        }
        boolean onlySettling = anImport.status() == ImportStatus.UNDOING
                || !batches.existsByImportIdAndState(anImport.id(), Batch.State.WAITING);
        return settlingOf(anImport).filter(wait -> onlySettling).or(() -> Wait.atTheGate(quota.status()));
    }

    @Nullable
    Progress progressOf(Import anImport, Optional<Wait> wait, List<Turn> queue) {
        if (anImport.committedAt() == null) {
            return null;
        }
        Counts counts = anImport.counts();
        boolean undo = anImport.isBeingUndone() || anImport.status() == ImportStatus.UNDONE;
        int done = undo ? counts.undone() : counts.sent() + counts.failed() + counts.split();
        WaitingFor cause = wait.map(Wait::cause).orElse(null);
        boolean knowable = anImport.status().isInQueue() && cause != WaitingFor.LUNCH_MONEY;
        return new Progress(
                done,
                done + (undo ? counts.sent() : counts.fresh() + counts.toSplit()),
                knowable ? secondsLeft(anImport, queue) : null,
                cause,
                wait.map(Wait::until).orElse(null));
    }

    /** Imports into other accounts take turns with this one, request for request. */
    private long secondsLeft(Import anImport, List<Turn> queue) {
        Optional<Turn> turn = turnOf(anImport, queue);
        int own = turn.map(Forecast::requestsLeft).orElse(0);
        int others = 0;
        boolean ahead = true;
        for (Turn other : queue) {
            ahead &= !other.id().equals(anImport.id());
            if (turn.isPresent() && turn.get().mustWaitFor(other, ahead)) {
                others += requestsLeft(other);
            } else if (turn.filter(other::sharesAnAccountWith).isEmpty()) {
                others += Math.min(own, requestsLeft(other));
            }
        }
        long settle = settlingOf(anImport)
                .map(wait -> wait.secondsFrom(clock.instant()))
                .orElse(0L);
        return Math.max(settle, quota.timeFor(own + others).plusMillis(999).toSeconds());
    }

    private static int requestsLeft(Turn turn) {
        int rows = turn.status() == ImportStatus.UNDOING ? turn.sent() : turn.fresh();
        // An undo looks at each split before it joins it.
        int splits = turn.status() == ImportStatus.UNDOING ? 2 * turn.split() : turn.toSplit();
        return turn.status().isInQueue() ? (rows + InsertSlot.MAX_ROWS - 1) / InsertSlot.MAX_ROWS + splits : 0;
    }

    private Optional<Wait> settlingOf(Import anImport) {
        boolean matters = anImport.status() == ImportStatus.UNDOING
                || batches.existsByImportIdAndState(anImport.id(), Batch.State.SETTLING)
                || batches.existsByImportIdAndState(anImport.id(), Batch.State.UNCHECKED);
        return settling.pendingUntil(anImport)
                .filter(until -> matters)
                .map(until -> new Wait(WaitingFor.SETTLING, until));
    }

    private static Optional<Turn> turnOf(Import anImport, List<Turn> queue) {
        return queue.stream().filter(turn -> turn.id().equals(anImport.id())).findFirst();
    }
}
