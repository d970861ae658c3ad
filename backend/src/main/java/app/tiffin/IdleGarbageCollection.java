package app.tiffin;

import app.tiffin.imports.work.Wakeup;
import app.tiffin.storage.Loop;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Collects garbage once the workers have fallen quiet. An idle service allocates nothing, so it would otherwise hold
 * the memory of one import until the next, a month later.
 */
final class IdleGarbageCollection implements Loop.Round {

    private static final Duration QUIET = Duration.ofSeconds(4);
    private static final Duration WHILE_IDLE = Duration.ofHours(1);

    private final AtomicBoolean worked = new AtomicBoolean(true);

    private IdleGarbageCollection() {}

    /** It runs until the process ends. */
    static void start(Wakeup wakeup) {
        IdleGarbageCollection collection = new IdleGarbageCollection();
        Loop loop = new Loop("tiffin-memory", collection);
        wakeup.onRing(() -> {
            collection.worked.set(true);
            loop.wake();
        });
        loop.start();
    }

    @Override
    public Duration run() {
        if (worked.getAndSet(false)) {
            return QUIET;
        }
        System.gc();
        return WHILE_IDLE;
    }
}
