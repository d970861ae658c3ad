package app.tiffin.imports;

import app.tiffin.imports.audit.Checks;
import app.tiffin.imports.plan.PlanQueue;
import app.tiffin.imports.send.RunningInserts;
import app.tiffin.imports.send.SendQueue;
import app.tiffin.imports.work.Step;
import app.tiffin.imports.work.Wakeup;
import app.tiffin.quota.Gate;
import app.tiffin.storage.Loop;
import io.micronaut.context.event.ShutdownEvent;
import io.micronaut.runtime.event.annotation.EventListener;
import io.micronaut.runtime.server.event.ServerStartupEvent;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs planning, the queue and the daily check for as long as the service listens. */
@Singleton
class Workers {

    private static final Duration WHILE_WAITING = Duration.ofMillis(200);
    private static final Duration WHILE_IDLE = Duration.ofHours(1);
    private static final Duration BETWEEN_LOOKS_FOR_A_CHECK = Duration.ofMinutes(10);
    private static final Duration TO_LET_INSERTS_END = Duration.ofSeconds(75);

    /** The gate limits how many inserts are in flight. */
    private final ExecutorService inserts = Executors.newCachedThreadPool(task -> new Thread(task, "tiffin-insert"));

    private final Wakeup wakeup;
    private final ImportControls controls;
    private final Gate gate;
    private final List<Loop> loops;

    Workers(PlanQueue plans, SendQueue queue, Wakeup wakeup, ImportControls controls, Gate gate, Checks checks) {
        this.wakeup = wakeup;
        this.controls = controls;
        this.gate = gate;
        RunningInserts running = new RunningInserts(insert -> inserts.execute(() -> {
            insert.run();
            wakeup.ring();
        }));
        this.loops = List.of(
                repeating("tiffin-planner", plans::step),
                repeating("tiffin-queue", () -> queue.step(running)),
                new Loop("tiffin-check", () -> {
                    checks.checkIfDue();
                    return BETWEEN_LOOKS_FOR_A_CHECK;
                }));
    }

    @EventListener
    void start(ServerStartupEvent started) {
        controls.resumeAfterNewToken();
        for (Loop loop : loops) {
            wakeup.onRing(loop::wake);
            loop.start();
        }
    }

    /**
     * Waits for the replies to inserts in flight. Without them, their batches would have to be looked for in the budget
     * later.
     */
    @EventListener
    void stop(ShutdownEvent stopping) {
        gate.close();
        loops.forEach(Loop::stop);
        inserts.shutdown();
        try {
            if (!inserts.awaitTermination(TO_LET_INSERTS_END.toSeconds(), TimeUnit.SECONDS)) {
                inserts.shutdownNow();
            }
        } catch (InterruptedException hurried) {
            Thread.currentThread().interrupt();
        }
    }

    private Loop repeating(String name, Supplier<Step> work) {
        return new Loop(name, () -> switch (work.get()) {
            case IDLE -> WHILE_IDLE;
            case WAITING -> WHILE_WAITING;
            case WORKED -> {
                wakeup.ring();
                yield Duration.ZERO;
            }
        });
    }
}
