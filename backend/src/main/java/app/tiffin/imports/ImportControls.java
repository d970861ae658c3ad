package app.tiffin.imports;

import static app.tiffin.imports.model.ImportStatus.CANCELLED;
import static app.tiffin.imports.model.ImportStatus.PAUSED;
import static app.tiffin.imports.model.ImportStatus.UNDOING;
import static java.util.Objects.requireNonNull;

import app.tiffin.imports.ledger.Listings;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.plan.Commit;
import app.tiffin.imports.plan.Confirmations;
import app.tiffin.imports.send.Batches;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.Rows;
import app.tiffin.imports.work.Transitions;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Consumer;

/** Commit, pause, resume, cancel and undo. Asking again for what is already so does no harm. */
@Singleton
public class ImportControls {

    private final UserChanges changes;
    private final ImportRepository imports;
    private final Rows rows;
    private final Commit commit;
    private final Batches batches;
    private final Listings listings;
    private final Transitions transitions;
    private final Confirmations confirmations;

    ImportControls(
            UserChanges changes,
            ImportRepository imports,
            Rows rows,
            Commit commit,
            Batches batches,
            Listings listings,
            Transitions transitions,
            Confirmations confirmations) {
        this.changes = changes;
        this.imports = imports;
        this.rows = rows;
        this.commit = commit;
        this.batches = batches;
        this.listings = listings;
        this.transitions = transitions;
        this.confirmations = confirmations;
    }

    /** On an import that is done, this sends the rows that have been included or corrected since. */
    public Import commit(UUID id) {
        return changes.to(id, anImport -> {
            switch (anImport.status()) {
                case READY -> commit.queue(anImport, null);
                case DONE -> {
                    if (anImport.counts().anyToSend()) {
                        commit.queue(anImport, null);
                    }
                }
                case QUEUED, SENDING -> {}
                case READING -> throw Refusal.conflict("The file is still being read. Commit it once it is ready.");
                case NEEDS_INPUT -> throw Refusal.conflict("Answer first: " + anImport.message());
                case PAUSED -> throw Refusal.conflict("This import is paused. Resume it instead.");
                default -> throw cannotBe("committed", anImport);
            }
        });
    }

    public Import pause(UUID id) {
        return stop(id, anImport -> {
            switch (anImport.status()) {
                case READING, QUEUED, SENDING -> transitions.pause(anImport, "You paused it.");
                case PAUSED -> {}
                default -> throw cannotBe("paused", anImport);
            }
        });
    }

    public Import resume(UUID id) {
        return changes.to(id, anImport -> {
            switch (anImport.status()) {
                case PAUSED -> resume(anImport);
                case READING, QUEUED, SENDING, UNDOING -> {}
                default -> throw cannotBe("resumed", anImport);
            }
        });
    }

    /** Resumes the imports that were waiting for a token, since there may be a new one. */
    public void resumeAfterNewToken() {
        changes.make(() -> imports.findByStatusOrderByCreatedAt(PAUSED).stream()
                .filter(Import::needsToken)
                .forEach(this::resume));
    }

    /** What has been sent stays, until it is undone. */
    public Import cancel(UUID id) {
        return stop(id, anImport -> {
            if (anImport.isBeingUndone()) {
                throw Refusal.conflict("An undo cannot be cancelled. Let it end, then import the file again.");
            }
            switch (anImport.status()) {
                case READING, NEEDS_INPUT, READY, QUEUED, SENDING, PAUSED -> {
                    confirmations.withdraw(anImport);
                    transitions.move(anImport, CANCELLED, null);
                    imports.setThrough(id, anImport.committedAt() != null);
                }
                case CANCELLED -> {}
                default -> throw cannotBe("cancelled", anImport);
            }
        });
    }

    public Import undo(UUID id) {
        return stop(id, anImport -> {
            if (anImport.committedAt() == null) {
                throw Refusal.conflict("This import has sent nothing, so there is nothing to undo.");
            }
            if (!anImport.isBeingUndone()) {
                rows.retryKept(id);
            }
            if (!anImport.isBeingUndone() && anImport.status() != ImportStatus.UNDONE) {
                confirmations.forget(anImport);
            }
            listings.forget(anImport);
            transitions.move(anImport, UNDOING, null);
        });
    }

    private void resume(Import paused) {
        listings.forget(paused);
        transitions.move(paused, requireNonNull(paused.resumesAs()), null);
    }

    private Import stop(UUID id, Consumer<Import> change) {
        return changes.to(id, change.andThen(anImport -> batches.withdrawUnlessSending(id)));
    }

    private static Refusal cannotBe(String done, Import anImport) {
        return Refusal.conflict("An import whose status is " + anImport.status().word() + " cannot be " + done + ".");
    }
}
