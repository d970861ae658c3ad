package app.tiffin.inbox;

import app.tiffin.imports.ImportControls;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.store.ImportRepository;
import app.tiffin.imports.store.StatementFiles;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes back the import of a copy that had stalled within a line, once the rest has come. Its last row may be misread,
 * since a cut amount is still a number.
 */
@Singleton
class CutCopies {

    private static final Logger LOG = LoggerFactory.getLogger(CutCopies.class);

    private final ImportRepository imports;
    private final StatementFiles files;
    private final ImportControls controls;
    private final Clock clock;

    CutCopies(ImportRepository imports, StatementFiles files, ImportControls controls, Clock clock) {
        this.imports = imports;
        this.files = files;
        this.controls = controls;
        this.clock = clock;
    }

    /** Only imports that the inbox made for the same account count, and none that the user has changed since. */
    void takeBackThoseOf(byte[] whole, @Nullable String account) {
        imports.findByCreatedAtGreaterThanEquals(clock.instant().minus(MovedFiles.WATCHED_FOR)).stream()
                .filter(earlier -> earlier.choices().onlyIfLayoutKnown()
                        && Objects.equals(earlier.choices().account(), account))
                .filter(earlier -> isCutFrom(earlier, whole))
                .forEach(this::takeBack);
    }

    private boolean isCutFrom(Import earlier, byte[] whole) {
        return files.lengthAsStartOf(earlier.id(), whole).stream()
                .anyMatch(cut -> cut > 0 && !isLineBreak(whole[cut - 1]) && !isLineBreak(whole[cut]));
    }

    private void takeBack(Import cut) {
        if (cut.stands()) {
            controls.undo(cut.id());
        } else if (cut.committedAt() == null && cut.status() != ImportStatus.FAILED) {
            controls.cancel(cut.id());
        } else {
            return;
        }
        LOG.info("Import {} was of a copy that had stalled within a line. The whole file takes its place.", cut.id());
    }

    private static boolean isLineBreak(byte character) {
        return character == '\n' || character == '\r';
    }
}
