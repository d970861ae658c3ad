package app.tiffin.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.Service;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.RawRequest;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalServiceTest {

    @TempDir
    Path data;

    @Test
    void itFindsTheRunningServiceAndLeavesItRunning() {
        try (Service running = Service.start(Environment.on(data))) {
            LocalService local = LocalService.open(new Variables(Environment.on(data, "TIFFIN_API_KEY", "")));
            local.close();

            assertThat(local.url()).isEqualTo(running.url());
            assertThat(statusOfARequest(local)).isEqualTo(200);
        }
    }

    @Test
    void afterAKillItIgnoresTheRunFileAndStartsItsOwn() {
        DataFolder folder = new DataFolder(data);
        new RunFile(URI.create("http://127.0.0.1:1"), "stale").write(folder);

        try (LocalService local = LocalService.open(new Variables(Environment.on(data)))) {
            assertThat(statusOfARequest(local)).isEqualTo(200);
        }

        assertThat(FolderState.runningService(folder)).isEmpty();
    }

    @Test
    void aTokenThatIsNotTheRunningServicesIsRefused() {
        try (Service running = Service.start(Environment.on(data, "LUNCHMONEY_TOKEN", "the-token-of-the-household"))) {
            assertThatThrownBy(() -> LocalService.open(
                            new Variables(Environment.on(data, "LUNCHMONEY_TOKEN", "the-token-of-the-business"))))
                    .hasMessageContainingAll("LUNCHMONEY_TOKEN", "TIFFIN_DATA");
            assertThat(LocalService.open(new Variables(
                                    Environment.on(data, "LUNCHMONEY_TOKEN", "the-token-of-the-household")))
                            .url())
                    .isEqualTo(running.url());
        }
    }

    private static int statusOfARequest(LocalService local) {
        return RawRequest.to(local.url(), "GET /api/v1/pairings")
                .key(local.key())
                .send()
                .status();
    }
}
