package app.tiffin.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingsPageTest {

    private static final Pattern VARIABLE = Pattern.compile("\"((?:TIFFIN|LUNCHMONEY)_[A-Z_]+)\"");

    @Test
    void itNamesEveryVariableThatTheCodeReads() throws IOException {
        Set<String> variables = new TreeSet<>();
        try (Stream<Path> sources = Files.walk(Path.of("src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                VARIABLE.matcher(Files.readString(source)).results().forEach(name -> variables.add(name.group(1)));
            }
        }

        assertThat(Files.readString(Path.of("../docs/settings.md"))).contains(variables);
    }

    @Test
    void composePassesOnEverySettingOfThePageOrSaysWhyNot() throws IOException {
        List<String> documented = Pattern.compile("`([A-Z]+_[A-Z_]+)`")
                .matcher(Files.readString(Path.of("../docs/settings.md")))
                .results()
                .map(name -> name.group(1))
                .toList();

        assertThat(Files.readString(Path.of("../compose.yaml"))).contains(documented);
    }
}
