package app.tiffin.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Platform;
import app.tiffin.settings.UnavailableException;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataFolderTest {

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({"LINUX, .local/share/tiffin", "MAC, Library/Application Support/Tiffin", "WINDOWS, AppData/Local/Tiffin"
    })
    void byDefaultItIsWhereThePlatformKeepsAUsersData(Platform system, String expected) {
        assertThat(DataFolder.of(new Variables(Map.of()), system, home).path()).isEqualTo(home.resolve(expected));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anOpenFolderIsClosedToOthers() throws IOException {
        Files.setPosixFilePermissions(home, PosixFilePermissions.fromString("rwxr-xr-x"));

        new DataFolder(home).create();

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(home)))
                .isEqualTo("rwx------");
    }

    @Test
    void aFileInItsPlaceIsExplained() throws IOException {
        Path file = Files.createFile(home.resolve("data"));

        assertThatThrownBy(new DataFolder(file)::create)
                .isInstanceOf(UnavailableException.class)
                .hasMessageContaining("TIFFIN_DATA");
    }

    @Test
    void aPathCannotCarryDatabaseOptions() {
        assertThatThrownBy(() -> DataFolder.of(new Variables(Map.of("TIFFIN_DATA", home + ";WRITE_DELAY=500"))))
                .isInstanceOf(InvalidSettingException.class);
    }
}
