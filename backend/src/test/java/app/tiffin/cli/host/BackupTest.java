package app.tiffin.cli.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.Service;
import app.tiffin.hosted.Backups;
import app.tiffin.hosted.CommandRun;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.OwnerRequests;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class BackupTest {

    @TempDir
    Path data;

    @TempDir
    Path restored;

    @TempDir
    Path elsewhere;

    @ParameterizedTest(name = "while the service runs: {0}")
    @ValueSource(booleans = {true, false})
    void aRestoredBackupCarriesOnWhereItWasTakenAndHasNoToken(boolean whileRunning) throws IOException {
        try (Sandbox sandbox = Sandbox.start(SandboxBudget.empty())) {
            Path backup = elsewhere.resolve("tiffin.zip");
            String id;
            try (Service service = Service.start(
                    Environment.on(data, "LUNCHMONEY_URL", sandbox.url().toString()))) {
                OwnerRequests before = new OwnerRequests(service.url());
                before.request("PUT /api/v1/connection").json("{\"token\":\"" + Sandbox.TOKEN + "\"}");
                id = before.upload(OwnerRequests.statement("2026-03-15"), false);
                before.awaitStatus(id, "ready");
                if (!whileRunning) {
                    service.close();
                }
                CommandRun.outputOf(new BackupCommand(new Variables(Environment.on(data))), backup.toString());
            }

            unzipWithNoToken(backup);

            try (Service service = Service.start(OwnerRequests.environment(restored, sandbox))) {
                OwnerRequests after = new OwnerRequests(service.url());
                // Another account has the stored file read again.
                after.request("PATCH /api/v1/imports/" + id).json("{\"account\":\"Savings\",\"commit\":true}");
                after.awaitStatus(id, "done");
            }
            assertThat(sandbox.budget().imported()).hasSize(1);
            assertThat(data.resolve("spool")).isEmptyDirectory();
        }
    }

    @Test
    void itNeitherOverwritesAFileNorBacksUpAFolderWithNoData() throws IOException {
        Path earlier = Files.writeString(elsewhere.resolve("tiffin.zip"), "last week's");
        BackupCommand backup =
                CommandLine.populateCommand(new BackupCommand(new Variables(Environment.on(data))), earlier.toString());
        assertThatThrownBy(backup::call).hasMessageContaining("no Tiffin data");

        Service.start(Environment.on(data)).close();

        assertThatThrownBy(backup::call).hasMessageContaining("exists already");
        assertThat(earlier).hasContent("last week's");
    }

    private void unzipWithNoToken(Path backup) throws IOException {
        for (Path file : Backups.unzip(Files.newInputStream(backup), restored)) {
            assertThat(Files.readString(file, ISO_8859_1)).doesNotContain(Sandbox.TOKEN);
        }
    }
}
