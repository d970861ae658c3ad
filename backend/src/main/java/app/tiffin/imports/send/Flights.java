package app.tiffin.imports.send;

import app.tiffin.imports.model.Batch;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** The batches whose requests this process is making. Any other that is marked as in flight has lost its answer. */
public final class Flights {

    private final Executor executor;
    private final Set<Long> flying = ConcurrentHashMap.newKeySet();
    private volatile boolean grounded;

    public Flights(Executor executor) {
        this.executor = executor;
    }

    /** No more requests leave, as Tiffin is stopping. */
    public void ground() {
        grounded = true;
    }

    boolean isGrounded() {
        return grounded;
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
