package app.tiffin.release;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.Service;
import app.tiffin.cli.Tiffin;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.RawRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program written against a release keeps working in every later one. */
class SurfaceTest {

    private static final Path RELEASED = Path.of("src/test/resources/released");

    private static String served;

    @BeforeAll
    static void fetchTheOpenApiFile(@TempDir Path data) {
        try (Service service = Service.start(Environment.on(data))) {
            served = RawRequest.to(service.url(), "GET /openapi.yaml").send().body();
        }
    }

    /** The list only ever grows: add to it when a release adds to the API. */
    @Test
    void everyRouteFieldAndValueThatWasReleasedIsStillServed() throws IOException {
        assertThat(Surface.of(served)).containsAll(Files.readAllLines(RELEASED.resolve("api.txt")));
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
                .hasContent(served);
    }
}
