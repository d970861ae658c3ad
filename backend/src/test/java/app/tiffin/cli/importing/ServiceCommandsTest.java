package app.tiffin.cli.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.Service;
import app.tiffin.hosted.CommandRun;
import app.tiffin.hosted.OwnerRequests;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands that look at imports and take them back. */
@Timeout(120)
class ServiceCommandsTest {

    private final Sandbox sandbox = Sandbox.start(SandboxBudget.empty(), AmpleLimit.AMPLE);
    private Variables variables;
    private Service service;
    private Path file;

    @BeforeEach
    void importOneRow(@TempDir Path data, @TempDir Path folder) throws IOException {
        Map<String, String> environment = OwnerRequests.environment(data, sandbox);
        variables = new Variables(environment);
        service = Service.start(environment);
        file = Files.writeString(folder.resolve("march.csv"), "Date,Description,Amount\n2015-03-13,Café,-4.50\n");
        importFile();
    }

    private void importFile() {
        CommandRun.outputOf(
                new ImportCommand(variables, line -> new Terminal(line.getOut(), line.getErr(), null)),
                "--account=create:Rainé",
                "--sign=out-is-negative",
                "--yes",
                file.toString());
    }

    @AfterEach
    void stop() {
        service.close();
        sandbox.close();
    }

    @Test
    void accountsShowsTheCoverageInWordsOrAsAsciiJson() {
        assertThat(CommandRun.outputOf(new AccountsCommand(variables)))
                .contains(
                        "Rainé: covered through 2015-03-13, and agrees with the bank",
                        "No statement gives its balance");
        assertThat(CommandRun.outputOf(new AccountsCommand(variables), "--json"))
                .hasLineCount(1)
                .contains("\"Rain\\u00e9\"");
    }

    @Test
    void theSelfTestAsksFirst() {
        assertThat(CommandRun.of(new SelfTestCommand(variables)).err()).contains("--yes");
        assertThat(sandbox.requests()).doesNotContain("POST /tags");
        assertThat(CommandRun.outputOf(new SelfTestCommand(variables), "--yes")).contains("Splits a transaction: yes");
    }

    @Test
    void theHistoryShowsRowsThatAnUndoHasLeftWaiting() {
        String first = CommandRun.outputOf(new HistoryCommand(variables)).split(" ", 2)[0];
        importFile();
        assertThat(CommandRun.outputOf(new HistoryCommand(variables))).doesNotContain("waiting");

        CommandRun.outputOf(new UndoCommand(variables), first);

        assertThat(CommandRun.outputOf(new HistoryCommand(variables))).containsOnlyOnce("with 1 row waiting");
    }

    @Test
    void undoTakesAnIdFromTheHistoryAndNoOther() {
        String newest = CommandRun.outputOf(new HistoryCommand(variables))
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(newest).contains("done", "1 sent");

        assertThat(CommandRun.outputOf(new UndoCommand(variables), newest.split(" ", 2)[0], "--json"))
                .hasLineCount(1)
                .contains("\"status\":\"undone\"");
        assertThat(sandbox.budget().imported()).isEmpty();
        assertThat(CommandRun.of(new UndoCommand(variables), "nothing"))
                .extracting(CommandRun::status, CommandRun::err)
                .containsExactly(1, "No import has this id. \"tiffin history\" lists them." + System.lineSeparator());
    }
}
