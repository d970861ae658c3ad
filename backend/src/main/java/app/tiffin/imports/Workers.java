package app.tiffin.imports;

import app.tiffin.imports.plan.PlanQueue;
import app.tiffin.imports.send.Flights;
import app.tiffin.imports.send.SendQueue;
import app.tiffin.imports.work.Wakeup;
import app.tiffin.imports.work.Worker;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** Runs planning and the queue for as long as the service listens. */
@Singleton
class Workers {

    private static final Duration TO_LET_INSERTS_END = Duration.ofSeconds(75);

    /** The gate limits how many inserts are in flight. */
    private final ExecutorService inserts = Executors.newCachedThreadPool(task -> new Thread(task, "tiffin-insert"));

    private final Flights flights;
    private final List<Worker> workers;
    private final Controls controls;

    Workers(PlanQueue plans, SendQueue queue, Wakeup wakeup, Controls controls) {
        this.controls = controls;
        this.flights = new Flights(insert -> inserts.execute(() -> {
            insert.run();
            wakeup.ring();
        }));
        this.workers = List.of(
                new Worker("tiffin-planner", plans::step, wakeup),
                new Worker("tiffin-queue", () -> queue.step(flights), wakeup));
    }

    @EventListener
    void start(ServerStartupEvent started) {
        controls.resumeAfterNewToken();
        workers.forEach(Worker::start);
    }

    /** Answers that are on their way are worth waiting for: without them, their batches would have to settle. */
    @EventListener
    void stop(ShutdownEvent stopping) {
        flights.ground();
        workers.forEach(Worker::askToStop);
        inserts.shutdown();
        try {
            if (!inserts.awaitTermination(TO_LET_INSERTS_END.toSeconds(), TimeUnit.SECONDS)) {
                inserts.shutdownNow();
            }
            for (Worker worker : workers) {
                worker.end();
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }
}
