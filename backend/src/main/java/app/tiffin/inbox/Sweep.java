package app.tiffin.inbox;

import static java.util.stream.Collectors.toSet;

import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One look at the inbox: takes the files that are still, and shelves those whose import has ended. */
final class Sweep {

    private static final Logger LOG = LoggerFactory.getLogger(Sweep.class);

    private final InboxFolder folder;
    private final Intake intake;
    private final ShelvedFiles shelved;
    private final Stillness stillness;
    private final Clock clock;

    /** Spares reading a waiting file again at every look. */
    private final Map<Dropped, TakenFile> known = new HashMap<>();

    private Set<String> troubled = new HashSet<>();
    private Set<String> troubledLastTime = Set.of();

    Sweep(InboxFolder folder, Intake intake, ShelvedFiles shelved, Clock clock) {
        this.folder = folder;
        this.intake = intake;
        this.shelved = shelved;
        this.clock = clock;
        this.stillness = new Stillness(clock);
    }

    void run() {
        troubledLastTime = troubled;
        troubled = new HashSet<>();
        shelved.changed(folder, clock.instant()).forEach(this::takeBack);
        List<Dropped> files = folder.files(this::reportOnce);
        Set<Dropped> present = Set.copyOf(files);
        stillness.forgetAllBut(present);
        known.keySet().retainAll(present);
        intake.forgetEndedAllBut(files.stream().map(Dropped::name).collect(toSet()));
        for (Dropped file : files) {
            try {
                attend(file);
            } catch (IOException failure) {
                reportOnce(file.name(), failure);
            }
        }
    }

    private void attend(Dropped file) throws IOException {
        TakenFile taken = known.get(file);
        if (taken != null) {
            shelveIfEnded(file, taken);
        } else if (stillness.isStill(file)) {
            take(file);
        }
    }

    private void take(Dropped file) throws IOException {
        if (file.size() > StatementReader.MAX_BYTES) {
            InboxFolder.move(file.path(), folder.placeOn(Shelf.FAILED, file));
            LOG.warn("Moved {} to failed/: it is larger than 50 MB.", file.name());
            return;
        }
        try (InputStream bytes = Files.newInputStream(file.path(), LinkOption.NOFOLLOW_LINKS)) {
            byte[] content = bytes.readNBytes((int) file.size());
            if (file.isUnchanged()) {
                known.put(file, intake.take(file, content));
            }
        }
    }

    /** The move comes before the forgetting: a file that is forgotten and still here would be imported again. */
    private void shelveIfEnded(Dropped file, TakenFile taken) throws IOException {
        Optional<Shelf> shelf = intake.shelfFor(taken);
        if (shelf.isPresent() && file.isUnchanged()) {
            Path place = folder.placeOn(shelf.get(), file);
            InboxFolder.move(file.path(), place);
            shelved.remember(file, place, clock.instant());
            known.remove(file);
            intake.forget(taken);
            LOG.info("Moved {} to {}/.", file.name(), shelf.get().folderName());
        }
    }

    private void takeBack(ShelvedFile file) {
        try {
            folder.unshelve(file.path());
            shelved.forget(file);
            LOG.info("A file was written to after it was shelved. It is back in the inbox, to be taken again.");
        } catch (IOException failure) {
            reportOnce(file.uri(), failure);
        }
    }

    private void reportOnce(String name, IOException failure) {
        if (troubled.add(name) && !troubledLastTime.contains(name)) {
            LOG.warn(
                    "The inbox cannot read or move {} ({}). It keeps trying.",
                    name,
                    failure.getClass().getSimpleName());
        }
    }
}
