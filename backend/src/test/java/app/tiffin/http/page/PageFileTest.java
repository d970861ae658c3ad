package app.tiffin.http.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PageFileTest {

    @Test
    void aFileComesWithItsMediaType() {
        PageFile file = PageFile.find("assets/example.css").orElseThrow();

        assertThat(file.mediaType()).isEqualTo("text/css;charset=utf-8");
        assertThat(new String(file.read(), UTF_8)).isEqualTo("p { margin: 0 }\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"assets/missing.css", "assets/../assets/example.css", "assets/", "assets/example"})
    void onlyThePlainNameOfAFileFindsIt(String path) {
        assertThat(PageFile.find(path)).isEmpty();
    }
}
