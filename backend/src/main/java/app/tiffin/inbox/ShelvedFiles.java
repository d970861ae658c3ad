package app.tiffin.inbox;

import app.tiffin.storage.Database;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The files that were shelved lately. A copy that had only stalled goes on writing to its file wherever that is. */
@Singleton
class ShelvedFiles {

    static final Duration WATCHED_FOR = Duration.ofDays(1);

    private final ShelvedFileRepository files;
    private final Database database;

    ShelvedFiles(ShelvedFileRepository files, Database database) {
        this.files = files;
        this.database = database;
    }

    void remember(Dropped file, Path shelvedAs, Instant now) {
        ShelvedFile shelved = new ShelvedFile(
                null, shelvedAs.toUri().toString(), file.size(), file.modified().toMillis(), now);
        database.change(() -> files.save(shelved));
    }

    /** Those that have been written to since. The others are forgotten once they are gone, or old. */
    List<ShelvedFile> changed(InboxFolder folder, Instant now) {
        List<ShelvedFile> changed = new ArrayList<>();
        for (ShelvedFile shelved : files.findAll()) {
            Optional<Dropped> file = Optional.of(shelved.path())
                    .filter(path -> path.startsWith(folder.path()))
                    .flatMap(path -> Dropped.look(folder.path(), path));
            if (file.filter(shelved::differsFrom).isPresent()) {
                changed.add(shelved);
            } else if (file.isEmpty() || shelved.shelvedAt().plus(WATCHED_FOR).isBefore(now)) {
                forget(shelved);
            }
        }
        return changed;
    }

    void forget(ShelvedFile file) {
        database.change(() -> files.delete(file));
    }
}
