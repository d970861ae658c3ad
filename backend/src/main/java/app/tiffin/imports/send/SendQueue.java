package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Step;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.Connection;
import app.tiffin.lunchmoney.LunchMoney;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.text.Redacted;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides what each import in the queue needs next. All that matters is in the database, so a new process goes on where
 * a killed one stopped. One thread takes the steps; only inserts run beside it.
 */
@Singleton
public class SendQueue {

    private static final Logger LOG = LoggerFactory.getLogger(SendQueue.class);

    /** For an import that cannot be paused, or whose failure is our own. Outages are paced by the gate. */
    private static final Duration AFTER_SETBACK = Duration.ofSeconds(30);

    private final ImportRepository imports;
    private final Batches batches;
    private final Connection connection;
    private final Stages stages;
    private final Transitions transitions;
    private final Clock clock;
    private final Map<UUID, Instant> setBackUntil = new HashMap<>();

    SendQueue(
            ImportRepository imports,
            Batches batches,
            Connection connection,
            Stages stages,
            Transitions transitions,
            Clock clock) {
        this.imports = imports;
        this.batches = batches;
        this.connection = connection;
        this.stages = stages;
        this.transitions = transitions;
        this.clock = clock;
    }

    /** The things that can be done for an import, in the order it meets them. */
    @Singleton
    record Stages(StartSending start, SendBatch send, ReadBack readBack, FinishSending finish, Undo undo) {}

    /** Gives each import one turn, so that a small one need not wait for a large one into another account. */
    public Step step(Flights flights) {
        batches.recoverLost(flights);
        setBackUntil.values().removeIf(until -> !until.isAfter(clock.instant()));
        return imports.inQueue().stream()
                .map(subject -> setBackUntil.containsKey(subject.id()) ? Step.WAITING : attempt(subject.id(), flights))
                .reduce(Step.IDLE, Step::or);
    }

    private Step attempt(UUID id, Flights flights) {
        // Looked up again, because an earlier import's turn may have waited a minute for quota.
        Import subject = imports.findById(id).orElse(null);
        if (subject == null) {
            return Step.WORKED;
        }
        try {
            return advance(subject, flights) ? Step.WORKED : Step.WAITING;
        } catch (LunchMoneyException.Unavailable down) {
            return Step.WAITING;
        } catch (LunchMoneyException stopped) {
            halt(subject, stopped);
        } catch (RuntimeException fault) {
            LOG.error("Import {} met a fault. Nothing is lost, and it is tried again.", id, Redacted.of(fault));
            setBackUntil.put(id, clock.instant().plus(AFTER_SETBACK));
        }
        return Step.WORKED;
    }

    private boolean advance(Import subject, Flights flights) {
        batches.withdrawUnlessSending(subject.id());
        if (subject.status() == ImportStatus.QUEUED && mayGoAhead(subject)) {
            stages.start().start(subject);
            return true;
        }
        Optional<Batch> waiting = batches.first(subject, Batch.State.WAITING);
        if (waiting.isPresent()) {
            return stages.send().send(subject, waiting.get(), budgetOf(subject), flights);
        }
        if (stages.readBack().isDue(subject)) {
            stages.readBack().readBack(subject, budgetOf(subject));
            return true;
        }
        if (batches.anyUndelivered(subject)) {
            return false;
        }
        if (subject.status() == ImportStatus.SENDING) {
            stages.finish().finish(subject, budgetOf(subject));
            return true;
        }
        return subject.status() == ImportStatus.UNDOING
                && mayGoAhead(subject)
                && stages.undo().step(subject, budgetOf(subject));
    }

    private boolean mayGoAhead(Import subject) {
        return imports.inQueue().stream().noneMatch(other -> subject.mustWaitFor(other, batches.any(other)));
    }

    /** The client keeps its token, so the budget checked here is the one that the rows reach. */
    private LunchMoney budgetOf(Import subject) {
        LunchMoney lunchMoney = connection.background();
        subject.planned().requireBudget(lunchMoney.budget());
        return lunchMoney;
    }

    private void halt(Import subject, LunchMoneyException cause) {
        String message = requireNonNull(cause.getMessage());
        if (!subject.status().isInQueue()) {
            setBackUntil.put(subject.id(), clock.instant().plus(AFTER_SETBACK));
        } else if (cause instanceof LunchMoneyException.TokenRefused) {
            transitions.pauseForToken(subject, message);
        } else {
            transitions.pause(subject, message);
        }
    }
}
