package app.tiffin.cli.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.hosted.CommandRun;
import app.tiffin.lunchmoney.ConnectionState;
import app.tiffin.lunchmoney.TokenConnection;
import app.tiffin.sandbox.AmpleLimit;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import app.tiffin.settings.Variables;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class DemoTest {

    @Test
    void showsWhatTiffinCanDoAndTouchesNothingOfTheUsers(@TempDir Path data) {
        try (Sandbox usersOwn = Sandbox.start(SandboxBudget.empty(), AmpleLimit.AMPLE)) {
            Variables variables = new Variables(Map.of(
                    "TIFFIN_DATA",
                    data.toString(),
                    "TIFFIN_INBOX",
                    data.resolve("inbox").toString(),
                    "TIFFIN_WEBHOOK_URL",
                    usersOwn.url() + "/hook",
                    "TIFFIN_WEBHOOK_SECRET",
                    "a secret that is long enough to be taken",
                    "LUNCHMONEY_URL",
                    usersOwn.url().toString(),
                    "LUNCHMONEY_TOKEN",
                    Sandbox.TOKEN));
            assertThat(CommandRun.outputOf(new DemoCommand(variables), "--exit"))
                    .contains("(recurring)", "Missing bill:")
                    .containsOnlyOnce("It may be the budget's")
                    .containsPattern("sent, [1-9]\\d* duplicate");
            assertThat(usersOwn.requests()).isEmpty();
            assertThat(data).isEmptyDirectory();
        }
    }

    @Test
    void takesTheUsersKeySaysThatItIsASandboxAndRemovesItsFolder() {
        String key = "a-key-of-the-users-own-choosing";
        Demo demo = Demo.start(new Variables(Map.of("TIFFIN_PORT", "0", "TIFFIN_API_KEY", key)), Map.of());
        try (demo) {
            ConnectionState state =
                    demo.service().context().getBean(TokenConnection.class).state();

            assertThat(state.sandbox()).isTrue();
            assertThat(new ServiceClient(demo.service().url(), key).quota().queued())
                    .isZero();
        }
        assertThat(demo.folder()).doesNotExist();
    }
}
