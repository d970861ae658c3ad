package app.tiffin.imports;

import static app.tiffin.imports.model.ImportStatus.NEEDS_INPUT;
import static app.tiffin.imports.model.ImportStatus.READING;
import static app.tiffin.imports.model.ImportStatus.READY;

import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The imports that have not been committed. Each follows the rules as they were when it was planned. */
@Singleton
public class WaitingPreviews {

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(20);
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(50);

    private final UserChanges changes;
    private final ImportRepository imports;
    private final Transitions transitions;

    WaitingPreviews(UserChanges changes, ImportRepository imports, Transitions transitions) {
        this.changes = changes;
        this.imports = imports;
        this.transitions = transitions;
    }

    void planAgain() {
        changes.make(() -> waiting().forEach(this::planAgain));
    }

    /** Has the other previews of this import's bundle follow what the user has just taught Tiffin, and waits for them. */
    public void planRestOfBundle(UUID id) {
        String bundle = imports.require(id).bundle();
        if (bundle == null) {
            return;
        }
        changes.make(() -> waiting().stream()
                .filter(other -> bundle.equals(other.bundle()) && !other.id().equals(id))
                .forEach(this::planAgain));
        awaitPlans();
    }

    /** Lets a script change a rule and at once commit a preview that it holds. A long wait for quota is cut short. */
    public void awaitPlans() {
        for (long looks = LONGEST_WAIT.dividedBy(BETWEEN_LOOKS); looks > 0 && anyIsBeingRead(); looks--) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
    }

    private List<Import> waiting() {
        return Stream.of(READING, NEEDS_INPUT, READY)
                .flatMap(status -> imports.findByStatusOrderByCreatedAt(status).stream())
                .filter(preview -> preview.committedAt() == null)
                .toList();
    }

    /** An inbox file that is waiting for the user must not commit itself just because a rule changed. */
    private void planAgain(Import preview) {
        Choices choices = preview.status() == READING
                ? preview.choices()
                : preview.choices().underReview();
        transitions.readAgain(preview, choices);
    }

    private boolean anyIsBeingRead() {
        return !imports.findByStatusOrderByCreatedAt(READING).isEmpty();
    }
}
