package app.tiffin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import app.tiffin.Wiring;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.ManualClock;
import app.tiffin.net.StubProxy;
import app.tiffin.storage.Database;
import app.tiffin.webhook.StubReceiver.Delivery;
import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebhooksTest {

    private static final String SECRET = "the secret that is now in force";
    private static final String PREVIOUS = "the secret that is being retired";

    private final ManualClock clock = new ManualClock();
    private StubReceiver receiver;
    private ApplicationContext tiffin;

    @TempDir
    Path data;

    @BeforeEach
    void start() throws IOException {
        receiver = new StubReceiver();
        tiffin = startTiffin();
    }

    @AfterEach
    void stop() {
        tiffin.close();
        receiver.close();
    }

    @Test
    void theDocumentedCheckPassesWithTheNewOrTheOldSecretAndNoOther() throws Exception {
        announce("März.csv");

        Delivery delivery = receiver.next().answer(204);

        assertThat(delivery.body())
                .startsWith("{\"id\":\"")
                .endsWith("\",\"event\":\"import.done\",\"createdAt\":\"2026-03-02T12:00:00Z\","
                        + "\"import\":{\"fileName\":\"März.csv\"}}");
        assertThat(delivery.headers()).containsKey("Content-length");
        assertThat(runDocumentedCheck(delivery))
                .isEqualTo(
                        "new true, old true, new by the main header true, old by the main header false, tampered false");
    }

    @Test
    void aRefusedEventComesAgainUnchangedUntilItIsTaken() throws Exception {
        announce("first.csv");
        Delivery refused = receiver.next().answer(503);
        afterFailurePass(1, Duration.ofSeconds(1));
        Delivery redirected = receiver.next().answer(307);
        afterFailurePass(2, Duration.ofSeconds(2));
        Delivery taken = receiver.next().answer(200);

        assertThat(taken.path()).isEqualTo("/hook");
        assertThat(taken.body()).isEqualTo(refused.body()).isEqualTo(redirected.body());
        await().until(() ->
                tiffin.getBean(Outbox.class).findNext(Channel.WEBHOOK).isEmpty());
    }

    @Test
    void aHangingReceiverHoldsUpNoChangeAndGetsItsEventsAfterARestart() throws Exception {
        announce("first.csv");
        Delivery unanswered = receiver.next();
        announce("second.csv");

        tiffin.close();
        tiffin = startTiffin();

        assertThat(receiver.next().answer(204).body()).isEqualTo(unanswered.body());
        assertThat(receiver.next().answer(204).body()).contains("second.csv");
    }

    @Test
    void aChangeThatIsRolledBackIsNeverAnnounced() throws Exception {
        assertThatIllegalStateException()
                .isThrownBy(() -> tiffin.getBean(Database.class).change(() -> {
                    announce("rolled-back.csv");
                    throw new IllegalStateException();
                }));
        announce("kept.csv");

        assertThat(receiver.next().answer(204).body()).contains("kept.csv");
    }

    @Test
    void anEventThatNobodyTakesIsDroppedAfterAWeek() throws Exception {
        announce("unwanted.csv");
        receiver.next().answer(500);
        afterFailurePass(1, Duration.ofDays(8));
        receiver.next().answer(500);

        await().until(() ->
                tiffin.getBean(Outbox.class).findNext(Channel.WEBHOOK).isEmpty());
        assertThat(IntStream.of(1, 2, 3, 12, 13, 200)
                        .mapToLong(failures -> Retries.waitAfter(failures).toSeconds()))
                .containsExactly(1L, 2L, 4L, 2048L, 3600L, 3600L);
    }

    @Test
    void anEventGoesThroughTheProxy() throws Exception {
        try (StubProxy proxy = new StubProxy(URI.create(receiver.url()).getPort())) {
            tiffin.close();
            tiffin = startTiffin(
                    Map.of("TIFFIN_WEBHOOK_URL", "http://hooks.test/hook", "HTTP_PROXY", proxy.hostAndPort()));

            announce("march.csv");

            assertThat(receiver.next().answer(204).body()).contains("march.csv");
            assertThat(proxy.heard()).contains("CONNECT hooks.test:80 HTTP/1.1");
        }
    }

    private ApplicationContext startTiffin() {
        return startTiffin(Map.of());
    }

    private ApplicationContext startTiffin(Map<String, String> more) {
        Map<String, String> environment = Environment.on(data);
        environment.put("TIFFIN_WEBHOOK_URL", receiver.url());
        environment.put("TIFFIN_WEBHOOK_SECRET", SECRET);
        environment.put("TIFFIN_WEBHOOK_PREVIOUS_SECRET", PREVIOUS);
        environment.putAll(more);
        return Wiring.of(environment, clock).start();
    }

    private void announce(String fileName) {
        tiffin.getBean(Webhooks.class).announce("import.done", Map.of("fileName", fileName));
    }

    private void afterFailurePass(int failures, Duration time) {
        await().until(() -> tiffin.getBean(Outbox.class)
                        .findNext(Channel.WEBHOOK)
                        .orElseThrow()
                        .failures()
                == failures);
        clock.advance(time);
        tiffin.getBean(Webhooks.class).sender.wake();
    }

    private String runDocumentedCheck(Delivery delivery) throws IOException {
        String documented = Files.readString(Path.of("../docs/webhooks.md"))
                .split("```js\\R")[1]
                .split("```")[0];
        Path script = Files.writeString(data.resolve("receiver.mjs"), documented + """
                import { readFileSync } from "node:fs";
                const [secret, previous, bodyFile, signature, previousSignature] = process.argv.slice(2);
                const body = readFileSync(bodyFile);
                const main = { "x-tiffin-signature": signature };
                const both = { ...main, "x-tiffin-signature-previous": previousSignature };
                process.stdout.write([
                  `new ${isFromTiffin(secret, body, both)}`,
                  `old ${isFromTiffin(previous, body, both)}`,
                  `new by the main header ${isFromTiffin(secret, body, main)}`,
                  `old by the main header ${isFromTiffin(previous, body, main)}`,
                  `tampered ${isFromTiffin(secret, `${body} `, both)}`,
                ].join(", "));
                """);
        Process node = new ProcessBuilder(
                        "node",
                        script.toString(),
                        SECRET,
                        PREVIOUS,
                        Files.writeString(data.resolve("body"), delivery.body()).toString(),
                        delivery.headers().getFirst("X-Tiffin-Signature"),
                        delivery.headers().getFirst("X-Tiffin-Signature-Previous"))
                .redirectErrorStream(true)
                .start();
        return new String(node.getInputStream().readAllBytes(), UTF_8);
    }
}
