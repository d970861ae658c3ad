package app.tiffin.release;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.cli.Tiffin;
import app.tiffin.hosted.Environment;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Requires;
import io.micronaut.http.client.HttpClient;
import io.micronaut.http.client.annotation.Client;
import io.micronaut.test.extensions.junit5.annotation.MicronautTest;
import io.micronaut.test.support.TestPropertyProvider;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** A program written against a release keeps working in every later one. */
@MicronautTest(transactional = false)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SurfaceTest implements TestPropertyProvider {

    private static final Path RELEASED = Path.of("src/test/resources/released");
    private static final Variables VARIABLES =
            new Variables(Environment.on(Path.of("target", "data-" + UUID.randomUUID())));

    /** What {@link Wiring} gives a real service. */
    @Factory
    @Requires(property = "surface-test")
    static class Surroundings {

        @Singleton
        Variables variables() {
            return VARIABLES;
        }

        @Singleton
        DataFolder folder() {
            return DataFolder.of(VARIABLES).create();
        }

        @Singleton
        Clock clock() {
            return Clock.systemUTC();
        }
    }

    @Inject
    @Client("/")
    HttpClient http;

    @Override
    public Map<String, String> getProperties() {
        return Map.of(
                "surface-test", "true",
                "micronaut.server.host", "127.0.0.1",
                "datasources.default.url", DataFolder.of(VARIABLES).create().jdbcUrl());
    }

    /** The list only ever grows: add to it when a release adds to the API. */
    @Test
    void everyRouteFieldAndValueThatWasReleasedIsStillServed() throws IOException {
        assertThat(Surface.of(served())).containsAll(Files.readAllLines(RELEASED.resolve("api.txt")));
    }

    @Test
    void everyCommandAndFlagThatWasReleasedIsStillThere() throws IOException {
        assertThat(Surface.of(Tiffin.commandLine())).containsAll(Files.readAllLines(RELEASED.resolve("commands.txt")));
    }

    @Test
    void theOpenApiFileInTheDocsIsTheOneThatIsServed() throws IOException {
        assertThat(Path.of("../docs/openapi.yaml"))
                .as("docs/openapi.yaml; copy it from backend/target/classes/META-INF/swagger")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(served());
    }

    private String served() {
        return http.toBlocking().retrieve("/openapi.yaml");
    }
}
