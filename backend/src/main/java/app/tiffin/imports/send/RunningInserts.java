package app.tiffin.imports.send;

import app.tiffin.imports.model.Batch;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** The batches whose requests this process is making. Any other that is marked as in flight has lost its answer. */
public final class RunningInserts {

    private final Executor executor;

    /** A batch that was put back can leave again before its last request has been removed, so it may be here twice. */
    private final Collection<Long> batchIds = new ConcurrentLinkedQueue<>();

    private boolean recovered;

    public RunningInserts(Executor executor) {
        this.executor = executor;
    }

    /** Runs the recovery before this process's first insert: once, unless it fails. */
    void recoverOnce(Runnable recovery) {
        if (!recovered) {
            recovery.run();
            recovered = true;
        }
    }

    boolean includes(Batch batch) {
        return batchIds.contains(batch.id());
    }

    void start(Batch batch, Runnable request) {
        batchIds.add(batch.id());
        executor.execute(() -> {
            try {
                request.run();
            } finally {
                batchIds.remove(batch.id());
            }
        });
    }
}
