package app.tiffin.cli.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.tiffin.cli.local.FolderState;
import app.tiffin.cli.local.ServiceLink;
import app.tiffin.hosted.CommandRun;
import app.tiffin.hosted.Environment;
import app.tiffin.settings.Variables;
import app.tiffin.storage.DataFolder;
import app.tiffin.storage.RunFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "The stand-in for the browser is a shell script.")
@Timeout(180)
class OpenCommandTest {
    @Test
    void itStartsOneServiceThatOutlivesItAndShowsThePageEachTime(@TempDir Path data, @TempDir Path desk)
            throws IOException {
        Path shown = desk.resolve("shown");
        Path browser = Files.writeString(desk.resolve("browser"), "#!/bin/sh\necho \"$1\" >> '" + shown + "'\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        Variables variables = new Variables(Environment.on(data, "BROWSER", browser.toString()));
        DataFolder folder = new DataFolder(data);

        CommandRun.outputOf(new OpenCommand(variables));
        RunFile service = FolderState.runningService(folder).orElseThrow();
        try (ServiceLink link = new ServiceLink(service.url(), service.key())) {
            try {
                CommandRun.outputOf(new OpenCommand(variables));
                await().ignoreExceptions().until(() -> Files.readAllLines(shown).size() == 2);
            } finally {
                link.post("/setup/quit");
            }
        }

        assertThat(Files.readAllLines(shown))
                .doesNotHaveDuplicates()
                .allMatch(page -> page.startsWith(service.url() + "/#code="));
        await().until(() -> FolderState.runningService(folder).isEmpty());
    }
}
