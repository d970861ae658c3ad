package app.tiffin.quota;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What outlasts a window: the size and length of the server's quota, and how long an insert takes. */
final class Observations {

    private final Deque<Instant> repliesInPeriod = new ArrayDeque<>();
    private @Nullable Integer limit;
    private Duration period = Duration.ofMinutes(1);
    private @Nullable Duration insertTime;

    /**
     * Notes a reply, and gives it a reset if it announced what is left but not until when: in a fixed window or a
     * sliding one, a place is free once our oldest request has aged out.
     */
    Announcement complete(Announcement said, Instant now) {
        limit = said.limit() == null ? limit : said.limit();
        period = Objects.requireNonNullElse(said.period(), period);
        repliesInPeriod.addLast(now);
        while (!repliesInPeriod.getFirst().plus(period).isAfter(now)) {
            repliesInPeriod.removeFirst();
        }
        return said.orResetAt(repliesInPeriod.getFirst().plus(period));
    }

    /** A moving average, in which the newest insert counts a quarter. */
    void insertTook(Duration time) {
        insertTime = insertTime == null
                ? time
                : insertTime.multipliedBy(3).plus(time).dividedBy(4);
    }

    Duration insertTime() {
        return Objects.requireNonNullElse(insertTime, Duration.ofSeconds(1));
    }

    @Nullable
    Integer limit() {
        return limit;
    }

    Duration period() {
        return period;
    }
}
