package app.tiffin.quota;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The end of a long wait for quota, kept in a file so that a restart does not cut it short. */
final class SavedWait {

    private static final Logger LOG = LoggerFactory.getLogger(SavedWait.class);

    /** A shorter wait would be over before a restart ends. */
    private static final Duration WORTH_SAVING = Duration.ofSeconds(2);

    private final Path file;
    private final String ceilings;
    private Instant saved = Instant.EPOCH;

    SavedWait(Path file, List<Ceiling> ceilings) {
        this.file = file;
        this.ceilings = ceilings.toString();
    }

    /** A file that is missing, damaged or from under other ceilings costs at most one 429, so it counts as no wait. */
    Instant load(Instant now) {
        try {
            Instant until =
                    Instant.parse(Files.readString(file).replace(ceilings, "").strip());
            return until.isAfter(now.plus(AnnouncementParser.LONGEST_WAIT)) ? now : until;
        } catch (IOException | DateTimeParseException unusable) {
            return now;
        }
    }

    void save(Instant until, Instant now) {
        if (until.isBefore(now.plus(WORTH_SAVING)) || until.isBefore(saved.plusSeconds(1))) {
            return;
        }
        saved = until;
        try {
            Files.writeString(file, until + " " + ceilings + "\n");
        } catch (IOException failure) {
            LOG.warn("The wait for quota holds, but a restart will forget it: {}", failure.toString());
        }
    }
}
