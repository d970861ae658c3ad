package app.tiffin.cli.host;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.Service;
import app.tiffin.cli.Tiffin;
import app.tiffin.hosted.OwnerRequests;
import app.tiffin.sandbox.RateLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import com.sun.net.httpserver.Filter;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM.")
class ServeProcessTest {

    private final CompletableFuture<Void> insertArrived = new CompletableFuture<>();
    private final CompletableFuture<Void> insertMayEnd = new CompletableFuture<>();

    @TempDir
    Path data;

    @TempDir
    Path logs;

    @Test
    void aSecondProcessGetsOneSentenceAndSigtermLetsAnInsertInFlightEnd() throws Exception {
        try (Sandbox sandbox = Sandbox.start(SandboxBudget.empty(), RateLimit.LUNCH_MONEY, holdingInserts())) {
            Map<String, String> environment = OwnerRequests.environment(data, sandbox);
            Process serve = serve(environment, "first");
            String id;
            try {
                URI url = await().atMost(Duration.ofMinutes(2))
                        .until(this::running, Optional::isPresent)
                        .orElseThrow()
                        .url();
                assertThat(serve(environment, "second").waitFor()).isEqualTo(1);
                assertThat(Files.readAllLines(logs.resolve("second")))
                        .singleElement()
                        .asString()
                        .contains("in use");

                id = new OwnerRequests(url).upload(OwnerRequests.statement("2026-03-15"), true);
                insertArrived.get(60, SECONDS);
                serve.destroy();
                await().until(this::running, Optional::isEmpty);
                insertMayEnd.complete(null);
                assertThat(serve.waitFor(60, SECONDS)).isTrue();
            } finally {
                serve.destroyForcibly();
            }

            try (Service again = Service.start(environment)) {
                new OwnerRequests(again.url()).awaitStatus(id, "done");
            }
            assertThat(sandbox.requests()).containsOnlyOnce("POST /transactions");
            assertThat(Files.readString(logs.resolve("first"))).doesNotContain("ERROR", "Exception", Sandbox.TOKEN);
        }
    }

    private Optional<RunFile> running() {
        return RunFile.read(new DataFolder(data));
    }

    private Filter holdingInserts() {
        return Filter.beforeHandler("holds inserts", exchange -> {
            if (exchange.getRequestMethod().equals("POST")) {
                insertArrived.complete(null);
                insertMayEnd.join();
            }
        });
    }

    private Process serve(Map<String, String> environment, String log) throws IOException {
        ProcessBuilder serve = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Tiffin.class.getName(),
                "serve");
        serve.environment().clear();
        serve.environment().putAll(environment);
        return serve.redirectErrorStream(true)
                .redirectOutput(logs.resolve(log).toFile())
                .start();
    }
}
