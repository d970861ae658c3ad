package app.tiffin.imports.send;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Batch;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.SettlingTime;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Turn;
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
import java.util.List;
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
    private static final Duration RETRY_DELAY = Duration.ofSeconds(30);

    private final ImportRepository imports;
    private final Batches batches;
    private final Connection connection;
    private final Stages stages;
    private final Transitions transitions;
    private final SettlingTime settling;
    private final Clock clock;
    private final Map<UUID, Instant> retryAt = new HashMap<>();

    SendQueue(
            ImportRepository imports,
            Batches batches,
            Connection connection,
            Stages stages,
            Transitions transitions,
            SettlingTime settling,
            Clock clock) {
        this.imports = imports;
        this.batches = batches;
        this.connection = connection;
        this.stages = stages;
        this.transitions = transitions;
        this.settling = settling;
        this.clock = clock;
    }

    /** The things that can be done for an import, in the order it meets them. */
    @Singleton
    record Stages(
            StartSending start,
            SendBatch send,
            ReadBack readBack,
            Splits splits,
            Deletions deletions,
            ApplyAmendments amend,
            Undo undo,
            Finish finish) {}

    /** Gives each import one turn, so that a small one need not wait for a large one into another account. */
    public Step step(RunningInserts running) {
        batches.recoverLost(running);
        retryAt.values().removeIf(until -> !until.isAfter(clock.instant()));
        List<Turn> queue = imports.inQueue();
        Step step = queue.isEmpty() ? Step.IDLE : Step.WAITING;
        for (Turn turn : queue) {
            boolean itsTurn = turn.through() ? isLastOfABundleThatIsThrough(turn, queue) : !turn.mustWaitIn(queue);
            if ((itsTurn || turn.hasBatches()) && !retryAt.containsKey(turn.id())) {
                step = step.or(attempt(turn, itsTurn, running));
            }
        }
        return step;
    }

    private Step attempt(Turn turn, boolean itsTurn, RunningInserts running) {
        // Looked up again, because an earlier import's turn may have waited a minute for quota.
        Import anImport = imports.findById(turn.id()).orElse(null);
        if (anImport == null || anImport.status() != turn.status()) {
            return Step.WORKED;
        }
        try {
            return ((turn.through() && !turn.hasBatches()) ? finish(anImport) : advance(anImport, itsTurn, running))
                    ? Step.WORKED
                    : Step.WAITING;
        } catch (LunchMoneyException.Unavailable down) {
            return Step.WAITING;
        } catch (LunchMoneyException stopped) {
            halt(anImport, stopped);
        } catch (RuntimeException fault) {
            LOG.error("Import {} met a fault. Nothing is lost, and it is tried again.", turn.id(), Redacted.of(fault));
            retryAt.put(turn.id(), clock.instant().plus(RETRY_DELAY));
        }
        return Step.WORKED;
    }

    private boolean advance(Import anImport, boolean itsTurn, RunningInserts running) {
        batches.withdrawUnlessSending(anImport.id());
        if (anImport.status() == ImportStatus.QUEUED
                && itsTurn
                && stages.start().mayStart(anImport)) {
            stages.start().start(anImport, budgetOf(anImport));
            return true;
        }
        Optional<Batch> waiting = batches.first(anImport, Batch.State.WAITING);
        if (waiting.isPresent()) {
            return stages.send().send(anImport, waiting.get(), budgetOf(anImport), running);
        }
        if (stages.readBack().isDue(anImport)) {
            stages.readBack().readBack(anImport, budgetOf(anImport));
            return true;
        }
        if (batches.anyUndelivered(anImport)) {
            return false;
        }
        if (anImport.status() == ImportStatus.SENDING) {
            return stages.splits().apply(anImport, budgetOf(anImport))
                    || stages.deletions().apply(anImport, budgetOf(anImport))
                    || stages.amend().step(anImport, budgetOf(anImport))
                    || transitions.through(anImport);
        }
        // An insert that landed after the deletes would bring its rows back.
        return anImport.status() == ImportStatus.UNDOING
                && settling.pendingUntil(anImport).isEmpty()
                && itsTurn
                && undoNext(anImport);
    }

    private boolean undoNext(Import anImport) {
        return stages.splits().revert(anImport, budgetOf(anImport))
                || stages.deletions().revert(anImport, budgetOf(anImport))
                || stages.undo().step(anImport, budgetOf(anImport))
                || transitions.through(anImport);
    }

    private boolean finish(Import last) {
        List<Turn> queue = imports.inQueue();
        List<Turn> bundle = queue.stream()
                .filter(turn -> turn.through() && turn.bundleKey().equals(last.bundleKey()))
                .toList();
        if (bundle.isEmpty()) {
            return false;
        }
        List<Import> members = bundle.stream()
                .map(turn -> imports.require(turn.id()))
                .filter(member -> member.planned().budgetId() == last.planned().budgetId())
                .toList();
        return stages.finish().finish(members, queue, budgetOf(last));
    }

    private static boolean isLastOfABundleThatIsThrough(Turn turn, List<Turn> queue) {
        List<Turn> bundle = queue.stream()
                .filter(other -> (other.through() || other.status().isInQueue())
                        && other.bundleKey().equals(turn.bundleKey()))
                .toList();
        return bundle.get(bundle.size() - 1).equals(turn) && bundle.stream().allMatch(Turn::through);
    }

    /** The client never changes its token, so the budget checked here is the one that the rows are sent to. */
    private LunchMoney budgetOf(Import anImport) {
        LunchMoney lunchMoney = connection.background();
        anImport.planned().requireBudget(lunchMoney.budget());
        return lunchMoney;
    }

    private void halt(Import anImport, LunchMoneyException cause) {
        String message = requireNonNull(cause.getMessage());
        if (!anImport.status().isInQueue()) {
            retryAt.put(anImport.id(), clock.instant().plus(RETRY_DELAY));
        } else if (cause instanceof LunchMoneyException.TokenRefused) {
            transitions.pauseForToken(anImport, message);
        } else {
            transitions.pause(anImport, message);
        }
    }
}
