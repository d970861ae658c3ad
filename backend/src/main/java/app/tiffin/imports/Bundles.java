package app.tiffin.imports;

import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Refusal;
import app.tiffin.imports.store.ImportRepository;
import jakarta.inject.Singleton;
import java.util.List;

/** Imports that were uploaded together, and are committed or undone together. */
@Singleton
public class Bundles {

    private final UserChanges changes;
    private final ImportRepository imports;
    private final ImportControls controls;

    Bundles(UserChanges changes, ImportRepository imports, ImportControls controls) {
        this.changes = changes;
        this.imports = imports;
        this.controls = controls;
    }

    /** Commits the imports that are ready, in the order in which they were planned, even if others in the bundle are not ready. */
    public void commit(String name) {
        changes.make(() -> members(name).stream()
                .filter(member -> member.status() == ImportStatus.READY)
                .forEach(member -> controls.commit(member.id())));
    }

    public void undo(String name) {
        changes.make(() -> members(name).stream()
                .filter(member -> member.committedAt() != null)
                .forEach(member -> controls.undo(member.id())));
    }

    private List<Import> members(String name) {
        List<Import> members = imports.findByBundleOrderByCreatedAt(name);
        if (members.isEmpty()) {
            throw Refusal.notFound("There is no such bundle. Give its name as the field \"bundle\" of each upload.");
        }
        return members;
    }
}
