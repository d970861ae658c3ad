package app.tiffin.storage;

import app.tiffin.text.Redacted;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A thread that repeats a step which uses the database. It is stopped by a flag and never interrupted, because an
 * interrupt during a read or write closes H2's file for everyone.
 */
public final class Loop {

    /** One round of work. */
    @FunctionalInterface
    public interface Round {
        /** Returns how long to rest before the next round. */
        Duration run();
    }

    private static final Logger LOG = LoggerFactory.getLogger(Loop.class);
    private static final Duration REST_AFTER_FAULT = Duration.ofSeconds(30);

    private final Semaphore wakeUps = new Semaphore(0);
    private final Thread thread;
    private volatile boolean stopping;

    public Loop(String name, Round step) {
        this.thread = new Thread(() -> repeat(step), name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    /** Ends the current rest. If a round is under way, the rest after it is skipped. */
    public void wake() {
        wakeUps.release();
    }

    /** Returns once the round that is under way has ended. */
    public void stop() {
        stopping = true;
        wake();
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(Round step) {
        try {
            while (!stopping) {
                if (wakeUps.tryAcquire(attempt(step).toNanos(), TimeUnit.NANOSECONDS)) {
                    wakeUps.drainPermits();
                }
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private Duration attempt(Round step) {
        try {
            return step.run();
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.error(
                    "The {} thread met a fault. It tries again in {} s.",
                    thread.getName(),
                    REST_AFTER_FAULT.toSeconds(),
                    Redacted.of(fault));
            return REST_AFTER_FAULT;
        }
    }
}
