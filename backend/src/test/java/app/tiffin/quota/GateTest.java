package app.tiffin.quota;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import app.tiffin.hosted.ManualClock;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(20)
class GateTest {

    private final ManualClock clock = new ManualClock();
    private Gate gate;

    private record Waiter(Thread thread, FutureTask<Optional<Pass>> pass) {}

    @BeforeEach
    void open(@TempDir Path folder) {
        gate = new Gate(new Variables(Map.of()), new DataFolder(folder), clock);
    }

    @AfterEach
    void close() {
        gate.close();
    }

    @Test
    void aPersonGoesAheadOfABatchThatWaitedLonger() throws Exception {
        request(LimitsTest.remaining(0, 60));
        Waiter batch = waitIn(Lane.INSERT);
        Waiter person = waitIn(Lane.FOREGROUND);

        clock.advance(Duration.ofSeconds(60));

        Pass first = person.pass().get().orElseThrow();
        assertThat(batch.pass()).isNotDone();
        first.close();
        assertThat(batch.pass().get()).isPresent();
    }

    @Test
    void anInterruptEndsTheWait() throws Exception {
        request(LimitsTest.remaining(0, 60));
        Waiter batch = waitIn(Lane.INSERT);

        batch.thread().interrupt();

        assertThatThrownBy(batch.pass()::get).hasCauseInstanceOf(InterruptedException.class);
    }

    @Test
    void closingEndsTheWait() throws Exception {
        request(LimitsTest.remaining(0, 60));
        Waiter batch = waitIn(Lane.BACKGROUND);

        gate.close();

        assertThat(batch.pass().get()).isEmpty();
    }

    @Test
    void inALongOutageAPersonIsToldWhileTheQueueWaitsOn() throws Exception {
        for (int failure = 0; failure < 8; failure++) {
            clock.advance(Duration.ofSeconds(61));
            request(QuotaReply.NONE);
        }
        Waiter batch = waitIn(Lane.INSERT);
        Waiter person = waitIn(Lane.FOREGROUND);

        clock.advance(Duration.ofSeconds(6));

        assertThat(person.pass().get()).isEmpty();
        assertThat(batch.pass()).isNotDone();
    }

    @Test
    void theStatusIsWhatWasLastAnnounced() throws Exception {
        assertThat(gate.status()).isEqualTo(new QuotaStatus(null, null, null, null));

        request(LimitsTest.remaining(41, 30));

        assertThat(gate.status())
                .isEqualTo(new QuotaStatus(100, 41, clock.instant().plusSeconds(30), null));
    }

    private void request(QuotaReply reply) throws InterruptedException {
        try (Pass pass = gate.enter(Lane.BACKGROUND).orElseThrow()) {
            assertThat(pass.depart()).isTrue();
            pass.report(reply);
        }
    }

    private Waiter waitIn(Lane lane) {
        FutureTask<Optional<Pass>> pass = new FutureTask<>(() -> gate.enter(lane));
        Thread thread = new Thread(pass);
        thread.start();
        await().pollInterval(Duration.ofMillis(5)).until(() -> thread.getState() == Thread.State.TIMED_WAITING);
        return new Waiter(thread, pass);
    }
}
