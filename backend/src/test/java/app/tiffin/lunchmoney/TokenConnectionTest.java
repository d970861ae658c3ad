package app.tiffin.lunchmoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.lunchmoney.ConnectionState.ConnectionStatus;
import app.tiffin.lunchmoney.LunchMoneyException.TokenRefused;
import app.tiffin.sandbox.Sandbox;
import app.tiffin.sandbox.SandboxBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class TokenConnectionTest extends ClientAgainstSandbox {

    @Test
    void withNoTokenItSaysWhatToDo() {
        TokenConnection connection = connection("");

        assertThat(connection.state().state()).isEqualTo(ConnectionStatus.NO_TOKEN);
        assertThatThrownBy(connection::foreground)
                .isInstanceOf(TokenRefused.class)
                .hasMessageContainingAll("token", "LUNCHMONEY_TOKEN");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anEnteredTokenIsKeptForItsOwnerAloneAndOutlastsARestart() throws IOException {
        connection("").connect(" " + Sandbox.TOKEN + "\n");

        assertThat(Files.getPosixFilePermissions(folder.resolve("lunchmoney-token")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
        assertThat(connection("").state())
                .isEqualTo(new ConnectionState(ConnectionStatus.CONNECTED, SandboxBudget.NAME, false, false, null));
    }

    @Test
    void aWrongTokenDoesNotReplaceAGoodOne() {
        TokenConnection connection = connection("");
        connection.connect(Sandbox.TOKEN);

        assertThatThrownBy(() -> connection.connect("wrong")).isInstanceOf(TokenRefused.class);
        assertThat(connection.foreground().categories()).isNotEmpty();
        assertThat(folder.resolve("lunchmoney-token")).hasContent(Sandbox.TOKEN);
    }

    @Test
    void theEnvironmentsTokenWinsAndIsNeverWritten() {
        TokenConnection connection = connection(Sandbox.TOKEN);

        assertThat(connection.state().tokenFromEnvironment()).isTrue();
        assertThatThrownBy(() -> connection.connect("another")).hasMessageContaining("LUNCHMONEY_TOKEN");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aTokenUnfitForAHeaderIsRefusedWithoutBeingSentOrShown() {
        assertThatThrownBy(() -> connection("").connect("secret\r\nX-Other: 1"))
                .isInstanceOf(TokenRefused.class)
                .hasMessageNotContaining("secret");
        assertThat(connection("sécret").state().state()).isEqualTo(ConnectionStatus.REFUSED);
        assertThat(sandbox.requests()).isEmpty();
    }

    @Test
    void askingForTheStateAgainAndAgainSpendsLittle() {
        TokenConnection connection = connection(Sandbox.TOKEN);
        faults.revokeToken();
        assertThat(connection.state().state()).isEqualTo(ConnectionStatus.REFUSED);
        assertThat(connection.state().state()).isEqualTo(ConnectionStatus.REFUSED);

        faults.restoreToken();
        clock.advance(Duration.ofSeconds(16));
        assertThat(connection.state().state()).isEqualTo(ConnectionStatus.CONNECTED);
        clock.advance(Duration.ofHours(1));
        assertThat(connection.state().state()).isEqualTo(ConnectionStatus.CONNECTED);

        assertThat(captured.exchanges()).hasSize(2);
    }

    @Test
    void aRevokedTokenShowsAsSoonAsARequestMeetsIt() {
        TokenConnection connection = connection(Sandbox.TOKEN);
        connection.state();
        faults.revokeToken();

        assertThatThrownBy(connection.background()::categories).isInstanceOf(TokenRefused.class);
        assertThat(connection.state().state()).isEqualTo(ConnectionStatus.REFUSED);
    }

    @Test
    void theStateDoesNotWaitForTheQuota() throws IOException {
        Files.writeString(
                folder.resolve("quota-wait"), Instant.now().plusSeconds(3600).toString());

        ConnectionState state = connection(Sandbox.TOKEN).state();

        assertThat(state.state()).isEqualTo(ConnectionStatus.UNREACHABLE);
        assertThat(state.message()).contains("quota");
    }
}
