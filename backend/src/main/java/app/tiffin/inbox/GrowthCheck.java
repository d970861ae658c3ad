package app.tiffin.inbox;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * Tells when a file has stopped growing. It compares our own scans, since a copy keeps the modification time of its
 * original.
 */
final class GrowthCheck {

    static final Duration AFTER_A_WHOLE_LINE = Duration.ofSeconds(5);

    /**
     * A longer wait for a file that ends in mid-line: the copy may have stalled, and a cut amount would still read as a
     * number.
     */
    static final Duration WITHIN_A_LINE = Duration.ofSeconds(20);

    private final Map<DroppedFile, Instant> firstSeen = new HashMap<>();
    private final Clock clock;

    GrowthCheck(Clock clock) {
        this.clock = clock;
    }

    boolean isStill(DroppedFile file) throws IOException {
        Instant now = clock.instant();
        Duration unchanged = Duration.between(firstSeen.computeIfAbsent(file, unseen -> now), now);
        return unchanged.compareTo(WITHIN_A_LINE) >= 0
                || (unchanged.compareTo(AFTER_A_WHOLE_LINE) >= 0 && endsWithALine(file));
    }

    void forgetAllBut(Set<DroppedFile> present) {
        firstSeen.keySet().retainAll(present);
    }

    private static boolean endsWithALine(DroppedFile file) throws IOException {
        try (FileChannel content = FileChannel.open(file.path())) {
            ByteBuffer last = ByteBuffer.allocate(1);
            return content.read(last, Math.max(0, file.size() - 1)) == 1 && last.get(0) == '\n';
        }
    }
}
