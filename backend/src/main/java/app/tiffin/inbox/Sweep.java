package app.tiffin.inbox;

import static java.util.stream.Collectors.toSet;

import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
    private final Stillness stillness;

    /** Spares reading a waiting file again at every look. */
    private final Map<Dropped, TakenFile> known = new HashMap<>();

    private Set<String> troubled = new HashSet<>();
    private Set<String> troubledLastTime = Set.of();

    Sweep(InboxFolder folder, Intake intake, Clock clock) {
        this.folder = folder;
        this.intake = intake;
        this.stillness = new Stillness(clock);
    }

    void run() {
        troubledLastTime = troubled;
        troubled = new HashSet<>();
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
            folder.shelve(file, Shelf.FAILED);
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
            folder.shelve(file, shelf.get());
            known.remove(file);
            intake.forget(taken);
            LOG.info("Moved {} to {}/.", file.name(), shelf.get().folderName());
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
