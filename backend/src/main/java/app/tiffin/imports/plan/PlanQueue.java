package app.tiffin.imports.plan;

import static java.util.Objects.requireNonNull;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Step;
import app.tiffin.imports.work.Transitions;
import app.tiffin.lunchmoney.LunchMoneyException;
import app.tiffin.quota.Quota;
import app.tiffin.statement.UnreadableStatementException;
import app.tiffin.text.Redacted;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Plans the imports that are being read, one at a time, so that many uploads cannot exhaust the heap together. */
@Singleton
public class PlanQueue {

    private static final Logger LOG = LoggerFactory.getLogger(PlanQueue.class);

    private final ImportRepository imports;
    private final PlanImport planner;
    private final PlanWriter writer;
    private final Transitions transitions;
    private final Quota quota;
    private final Set<UUID> metAnOutage = new HashSet<>();

    PlanQueue(ImportRepository imports, PlanImport planner, PlanWriter writer, Transitions transitions, Quota quota) {
        this.quota = quota;
        this.imports = imports;
        this.planner = planner;
        this.writer = writer;
        this.transitions = transitions;
    }

    public Step step() {
        if (quota.status().hold() == null) {
            metAnOutage.clear();
        }
        // Reading a file again is wasted work until the gate lets requests through.
        return imports.findByStatusOrderByCreatedAt(ImportStatus.READING).stream()
                .map(Import::id)
                .map(id -> metAnOutage.contains(id) ? Step.WAITING : planIfStillReading(id))
                .reduce(Step.IDLE, Step::or);
    }

    /** Looks the import up again, because a plan is thrown away if its import changed while it waited for its turn. */
    private Step planIfStillReading(UUID id) {
        return imports.findById(id)
                .filter(anImport -> anImport.status() == ImportStatus.READING)
                .map(this::plan)
                .orElse(Step.WORKED);
    }

    private Step plan(Import anImport) {
        try {
            planner.plan(anImport);
        } catch (LunchMoneyException.Unavailable down) {
            metAnOutage.add(anImport.id());
            return Step.WAITING;
        } catch (LunchMoneyException.TokenRefused refused) {
            transitions.pauseForToken(anImport, requireNonNull(refused.getMessage()));
        } catch (LunchMoneyException.Refused refused) {
            transitions.pause(anImport, requireNonNull(refused.getMessage()));
        } catch (UnreadableStatementException unreadable) {
            writer.fail(anImport, requireNonNull(unreadable.getMessage()));
        } catch (OutOfMemoryError tooLarge) {
            writer.fail(
                    anImport, "Tiffin has too little memory for this file. Split it, or raise the limit with -Xmx.");
        } catch (RuntimeException fault) {
            LOG.error("Import {} could not be planned, and is paused.", anImport.id(), Redacted.of(fault));
            transitions.pause(anImport, "Tiffin met a fault of its own; its log has the details. Resume to try again.");
        }
        return Step.WORKED;
    }
}
