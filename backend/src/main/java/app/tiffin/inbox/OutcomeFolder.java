package app.tiffin.inbox;

import app.tiffin.imports.model.Import;
import java.util.Locale;
import java.util.Optional;

/** Where a file goes when its import has ended. */
enum OutcomeFolder {
    IMPORTED,
    FAILED;

    /**
     * Empty while the import is running. A single lost row counts as a failure, since the user may look only at the
     * folders.
     */
    static Optional<OutcomeFolder> after(Import anImport) {
        return switch (anImport.status()) {
            case DONE ->
                Optional.of(anImport.counts().failed() + anImport.counts().invalid() == 0 ? IMPORTED : FAILED);
            case FAILED, CANCELLED, UNDONE -> Optional.of(FAILED);
            case READING, NEEDS_INPUT, READY, QUEUED, SENDING, PAUSED, UNDOING -> Optional.empty();
        };
    }

    String folderName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
