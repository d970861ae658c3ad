package app.tiffin.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.settings.Platform;
import app.tiffin.settings.Variables;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoginItemTest {
    @ParameterizedTest
    @CsvSource({
        "LINUX, .config/autostart/tiffin.desktop",
        "MAC, Library/LaunchAgents/app.tiffin.plist",
        "WINDOWS, AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Startup/Tiffin.cmd"
    })
    void itWritesTheFileThatTheSystemLooksForAndTakesItAway(Platform system, String file, @TempDir Path home) {
        LoginItem login = new LoginItem(Optional.of(Path.of("/My apps/tiffin")), system, home, new Variables(Map.of()));

        login.set(true);
        assertThat(home.resolve(file)).content().contains("My apps", "--no-browser");
        login.set(false);
        assertThat(login.isSet()).hasValue(false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"TIFFIN_DATA", "LUNCHMONEY_URL"})
    void itIsNotOfferedWhereAVariableThatLoginWouldLackIsSet(String variable, @TempDir Path home) {
        LoginItem login = new LoginItem(
                Optional.of(Path.of("/apps/tiffin")),
                Platform.LINUX,
                home,
                new Variables(Map.of(variable, "elsewhere")));

        assertThat(login.isSet()).isEmpty();
        assertThatThrownBy(() -> login.set(true)).hasMessageContaining(variable);
    }
}
