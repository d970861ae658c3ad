package app.tiffin.inbox;

import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The files that were moved out lately. They are watched because a stalled copy goes on writing to its file after the
 * move.
 */
@Singleton
class MovedFiles {

    static final Duration WATCHED_FOR = Duration.ofDays(1);

    private final MovedFileRepository files;
    private final Database database;

    MovedFiles(MovedFileRepository files, Database database) {
        this.files = files;
        this.database = database;
    }

    void remember(DroppedFile file, Path movedTo, Instant now) {
        MovedFile moved = new MovedFile(
                null, movedTo.toUri().toString(), file.size(), file.modified().toMillis(), now);
        database.change(() -> files.save(moved));
    }

    /** Those that have been written to since. The others are forgotten once they are gone, or old. */
    List<MovedFile> changed(InboxFolder folder, Instant now) {
        List<MovedFile> changed = new ArrayList<>();
        for (MovedFile moved : files.findAll()) {
            Optional<DroppedFile> file = Optional.of(moved.path())
                    .filter(path -> path.startsWith(folder.path()))
                    .flatMap(path -> DroppedFile.look(folder.path(), path));
            if (file.filter(moved::differsFrom).isPresent()) {
                changed.add(moved);
            } else if (file.isEmpty() || moved.movedAt().plus(WATCHED_FOR).isBefore(now)) {
                forget(moved);
            }
        }
        return changed;
    }

    void forget(MovedFile file) {
        database.change(() -> files.delete(file));
    }
}
