package app.tiffin.imports.send;

import app.tiffin.imports.model.Batch;
import java.util.Collection;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;

/** The batches whose requests this process is making. Any other that is marked as in flight has lost its answer. */
public final class Flights {

    private final Executor executor;

    /** A batch that was put back can leave again before its last flight has been struck off, so it may be here twice. */
    private final Collection<Long> flying = new ConcurrentLinkedQueue<>();

    public Flights(Executor executor) {
        this.executor = executor;
    }

    boolean carries(Batch batch) {
        return flying.contains(batch.id());
    }

    void launch(Batch batch, Runnable request) {
        flying.add(batch.id());
        executor.execute(() -> {
            try {
                request.run();
            } finally {
                flying.remove(batch.id());
            }
        });
    }
}
