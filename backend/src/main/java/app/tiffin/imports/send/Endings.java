package app.tiffin.imports.send;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.work.Transitions;
import app.tiffin.text.Counted;
import jakarta.inject.Singleton;

/** Gives an import that is through its last status. */
@Singleton
record Endings(ImportRepository imports, Transitions transitions, RevertAmendments amendments) {

    void end(Import anImport) {
        transitions.ifUnchanged(anImport, () -> {
            if (anImport.status() == ImportStatus.UNDOING) {
                endUndo(anImport);
            } else if (anImport.status() == ImportStatus.CANCELLED) {
                imports.setThrough(anImport.id(), false);
            } else {
                boolean more = imports.require(anImport.id()).counts().anyToSend();
                transitions.move(anImport, more ? ImportStatus.QUEUED : ImportStatus.DONE, null);
            }
        });
    }

    private void endUndo(Import anImport) {
        // A plan under way may have listed the account before the deletes, so it starts again.
        imports.findByStatusOrderByCreatedAt(ImportStatus.READING)
                .forEach(other -> imports.updateChoices(other.id(), other.choices(), other.revision() + 1));
        int kept = amendments.finish(anImport);
        int stayed = anImport.counts().sent() + kept;
        transitions.move(
                anImport,
                ImportStatus.UNDONE,
                stayed == 0
                        ? null
                        : Counted.rows(stayed) + " could not be " + (kept == 0 ? "deleted" : "taken back")
                                + ". Each says why. Unsplit or ungroup them in Lunch Money, and undo again.");
    }
}
