package app.tiffin.quota;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.hosted.ManualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives the limits against a server with a wrong clock, uneven delays and lost replies, in simulated time. */
class PacingTest {

    private static final int LIMIT = 100;
    private static final long WINDOW_MILLIS = 60_000;
    private static final long TICK_MILLIS = 10;

    private final ManualClock clock = new ManualClock();
    private final Deque<Long> counted = new ArrayDeque<>();
    private final List<Flight> flights = new ArrayList<>();

    private static final class Flight {
        Ticket ticket;
        long arrives;
        long returns;
        int remaining = -1;
        long reset;
    }

    @ParameterizedTest
    @CsvSource({"1, false", "2, false", "3, false", "4, true", "5, true", "6, true"})
    void fourWindowsAreSpentWithNoRefusalAndLittleLostAtEachReset(long seed, boolean sliding, @TempDir Path folder) {
        Random random = new Random(seed);
        long skew = random.nextLong(-200_000, 200_000);
        Limits limits = new Limits(List.of(), new SavedWait(folder.resolve("wait"), List.of()), clock);
        List<Long> departures = new ArrayList<>();

        while (departures.size() <= 4 * LIMIT) {
            long now = clock.millis();
            for (Flight flight : List.copyOf(flights)) {
                if (flight.remaining < 0 && flight.arrives <= now) {
                    count(flight, now + skew, sliding);
                }
                if (flight.returns <= now) {
                    flights.remove(flight);
                    limits.end(flight.ticket, random.nextInt(50) == 0 ? null : reply(flight, now + skew));
                }
            }
            limits.tryAdmit(Lane.INSERT).filter(limits::depart).ifPresent(ticket -> {
                Flight flight = new Flight();
                flight.ticket = ticket;
                flight.arrives = now + random.nextInt(60);
                flight.returns = flight.arrives + random.nextInt(200, 900);
                flights.add(flight);
                departures.add(now);
            });
            clock.advance(Duration.ofMillis(TICK_MILLIS));
        }

        long lostPerWindow = (departures.get(4 * LIMIT) - departures.get(0)) / 4 - WINDOW_MILLIS;
        assertThat(lostPerWindow).isLessThan(sliding ? 2500 : 1200);
    }

    private void count(Flight flight, long serverMillis, boolean sliding) {
        while (!counted.isEmpty() && counted.getFirst() + WINDOW_MILLIS <= serverMillis) {
            counted.removeFirst();
            if (!sliding) {
                counted.clear();
            }
        }
        counted.addLast(serverMillis);
        assertThat(counted).as("requests in the window").hasSizeLessThanOrEqualTo(LIMIT);
        flight.remaining = LIMIT - counted.size();
        flight.reset = (counted.getFirst() + WINDOW_MILLIS + 999) / 1000;
    }

    private static QuotaReply reply(Flight flight, long serverMillis) {
        String date = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                Instant.ofEpochMilli(serverMillis).atZone(ZoneOffset.UTC));
        return new QuotaReply(
                QuotaReply.ReplyKind.ANSWERED,
                Map.of(
                        "Date",
                        date,
                        "RateLimit-Remaining",
                        "" + flight.remaining,
                        "RateLimit-Reset",
                        "" + flight.reset),
                "");
    }
}
