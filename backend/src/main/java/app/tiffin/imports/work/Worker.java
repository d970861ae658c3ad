package app.tiffin.imports.work;

import app.tiffin.text.Redacted;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that takes steps while they get somewhere, and sleeps when there is nothing to do. */
public final class Worker {

    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final long MILLIS_BETWEEN_LOOKS = 200;
    private static final long MILLIS_AFTER_FAILURE = 5_000;
    private static final long MILLIS_TO_END = 1_000;

    private final Supplier<Step> work;
    private final Wakeup wakeup;
    private final Semaphore bell;
    private final Thread thread;
    private volatile boolean stopped;

    public Worker(String name, Supplier<Step> work, Wakeup wakeup) {
        this.work = work;
        this.wakeup = wakeup;
        this.bell = wakeup.newBell();
        this.thread = new Thread(this::run, name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public void askToStop() {
        stopped = true;
        bell.release();
    }

    /** An interrupt ends a wait for quota. It comes last, because H2 closes its file when one meets it at work. */
    public void end() throws InterruptedException {
        thread.join(MILLIS_TO_END);
        thread.interrupt();
        thread.join(MILLIS_TO_END);
    }

    private void run() {
        try {
            while (!stopped) {
                step();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private void step() throws InterruptedException {
        try {
            switch (work.get()) {
                case WORKED -> wakeup.ring();
                case WAITING -> sleep(MILLIS_BETWEEN_LOOKS);
                case IDLE -> sleep(Long.MAX_VALUE);
            }
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (!stopped) {
                LOG.error("{} failed and tries again in a few seconds.", thread.getName(), Redacted.of(failure));
                sleep(MILLIS_AFTER_FAILURE);
            }
        }
    }

    private void sleep(long millis) throws InterruptedException {
        if (bell.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
            bell.drainPermits();
        }
    }
}
