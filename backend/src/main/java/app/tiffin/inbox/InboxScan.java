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
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One scan of the inbox: imports the files that have stopped growing, and moves out those whose import has ended. */
final class InboxScan {

    private static final Logger LOG = LoggerFactory.getLogger(InboxScan.class);

    private final InboxFolder folder;
    private final InboxImports inboxImports;
    private final MovedFiles moved;
    private final GrowthCheck growthCheck;
    private final Clock clock;

    /** Saves reading a waiting file again at every scan. */
    private final Map<DroppedFile, TakenFile> known = new HashMap<>();

    private final Map<Path, String> tooLarge = new HashMap<>();

    private Set<String> failing = new HashSet<>();
    private Set<String> failingLastTime = Set.of();

    InboxScan(InboxFolder folder, InboxImports inboxImports, MovedFiles moved, Clock clock) {
        this.folder = folder;
        this.inboxImports = inboxImports;
        this.moved = moved;
        this.clock = clock;
        this.growthCheck = new GrowthCheck(clock);
    }

    void run() {
        failingLastTime = failing;
        failing = new HashSet<>();
        moved.changed(folder, clock.instant()).forEach(this::takeBack);
        List<DroppedFile> files = folder.files(this::reportOnce);
        Set<DroppedFile> present = Set.copyOf(files);
        growthCheck.forgetAllBut(present);
        known.keySet().retainAll(present);
        inboxImports.forgetEndedAllBut(files.stream().map(DroppedFile::name).collect(toSet()));
        for (DroppedFile file : files) {
            try {
                advance(file);
            } catch (IOException failure) {
                reportOnce(file.name(), failure);
            }
        }
    }

    /** What the last scan found wrong, in sentences. */
    Set<String> troubles() {
        tooLarge.keySet().removeIf(Files::notExists);
        return Stream.concat(
                        tooLarge.values().stream(), failing.isEmpty() ? Stream.empty() : Stream.of(Inbox.UNREADABLE))
                .collect(toSet());
    }

    private void advance(DroppedFile file) throws IOException {
        TakenFile taken = known.get(file);
        if (taken != null) {
            moveOutIfEnded(file, taken);
        } else if (growthCheck.isStill(file)) {
            take(file);
        }
    }

    private void take(DroppedFile file) throws IOException {
        if (file.size() > StatementReader.MAX_BYTES) {
            Path place = folder.placeIn(OutcomeFolder.FAILED, file);
            InboxFolder.move(file.path(), place);
            tooLarge.put(place, file.name() + " is larger than 50 MB, and was moved to failed/.");
            LOG.warn("Moved {} to failed/: it is larger than 50 MB.", file.name());
            return;
        }
        try (InputStream bytes = Files.newInputStream(file.path(), LinkOption.NOFOLLOW_LINKS)) {
            byte[] content = bytes.readNBytes((int) file.size());
            if (file.isUnchanged()) {
                known.put(file, inboxImports.take(file, content));
            }
        }
    }

    /**
     * Moves the file before forgetting it, since a forgotten file that is still in the inbox would be imported again.
     */
    private void moveOutIfEnded(DroppedFile file, TakenFile taken) throws IOException {
        Optional<OutcomeFolder> outcomeFolder = inboxImports.outcomeFolderFor(taken);
        if (outcomeFolder.isPresent() && !inboxImports.goesOnToCorrect(taken) && file.isUnchanged()) {
            Path place = folder.placeIn(outcomeFolder.get(), file);
            InboxFolder.move(file.path(), place);
            moved.remember(file, place, clock.instant());
            known.remove(file);
            inboxImports.forget(taken);
            LOG.info("Moved {} to {}/.", file.name(), outcomeFolder.get().folderName());
        }
    }

    private void takeBack(MovedFile file) {
        try {
            folder.moveBack(file.path());
            moved.forget(file);
            LOG.info("A file was written to after it was moved out. It is back in the inbox, to be taken again.");
        } catch (IOException failure) {
            reportOnce(file.uri(), failure);
        }
    }

    private void reportOnce(String name, IOException failure) {
        if (failing.add(name) && !failingLastTime.contains(name)) {
            LOG.warn(
                    "The inbox cannot read or move {} ({}). It keeps trying.",
                    name,
                    failure.getClass().getSimpleName());
        }
    }
}
