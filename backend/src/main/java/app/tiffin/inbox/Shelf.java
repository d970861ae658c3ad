package app.tiffin.inbox;

import app.tiffin.imports.model.Import;
import java.util.Locale;
import java.util.Optional;

/** Where a file goes when its import has ended. */
enum Shelf {
    IMPORTED,
    FAILED;

    /** Empty while the import goes on. The shelf may be all that anyone looks at, so one lost row makes a failure. */
    static Optional<Shelf> after(Import subject) {
        return switch (subject.status()) {
            case DONE ->
                Optional.of(subject.counts().failed() + subject.counts().invalid() == 0 ? IMPORTED : FAILED);
            case FAILED, CANCELLED, UNDONE -> Optional.of(FAILED);
            case READING, NEEDS_INPUT, READY, QUEUED, SENDING, PAUSED, UNDOING -> Optional.empty();
        };
    }

    String folderName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
