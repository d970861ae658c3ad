package app.tiffin.inbox;

import app.tiffin.statement.reader.StatementReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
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

    /** For a file that ends in zeros: a copy may have made room for all of it, and be filling that slowly. */
    static final Duration UNFILLED = Duration.ofHours(1);

    private static final int TAIL = 16;

    /** The first byte of an XLS file, which ends in zeros when it is whole. */
    private static final byte XLS = (byte) 0xD0;

    private final Map<DroppedFile, Instant> firstSeen = new HashMap<>();
    private final Clock clock;

    GrowthCheck(Clock clock) {
        this.clock = clock;
    }

    boolean isStill(DroppedFile file) throws IOException {
        Instant now = clock.instant();
        Duration unchanged = Duration.between(firstSeen.computeIfAbsent(file, unseen -> now), now);
        return unchanged.compareTo(AFTER_A_WHOLE_LINE) >= 0 && unchanged.compareTo(waitFor(file)) >= 0;
    }

    void forgetAllBut(Set<DroppedFile> present) {
        firstSeen.keySet().retainAll(present);
    }

    private static Duration waitFor(DroppedFile file) throws IOException {
        try (FileChannel content = FileChannel.open(file.path())) {
            ByteBuffer first = ByteBuffer.allocate(1);
            ByteBuffer tail = ByteBuffer.allocate(TAIL);
            content.read(first, 0);
            int length = content.read(tail, Math.max(0, file.size() - TAIL));
            boolean zeros = length == TAIL && Arrays.equals(tail.array(), new byte[TAIL]);
            if (zeros && first.get(0) != XLS && file.size() <= StatementReader.MAX_BYTES) {
                return UNFILLED;
            }
            return length > 0 && tail.get(length - 1) == '\n' ? AFTER_A_WHOLE_LINE : WITHIN_A_LINE;
        }
    }
}
