package app.tiffin.storage;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.settings.Platform;
import app.tiffin.settings.Variables;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
