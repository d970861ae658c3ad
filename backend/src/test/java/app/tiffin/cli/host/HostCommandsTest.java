package app.tiffin.cli.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.Service;
import app.tiffin.hosted.CommandRun;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.RawRequest;
import app.tiffin.hosted.RawRequest.RawReply;
import app.tiffin.settings.Variables;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostCommandsTest {

    private static final String KEY = "tiffin_[0-9a-f]{64}";
    private static final String CODE = "[0-9A-Z]{4}-[0-9A-Z]{4}";

    @TempDir
    Path data;

    @Test
    void theKeyIsShownOnceOnATerminalAndNeverInALog() throws IOException {
        try (Service service = Service.start(withoutKey())) {
            assertThat(greeting(service, false)).doesNotContainPattern(KEY).contains("tiffin key");

            String key = find(KEY, greeting(service, true));

            assertThat(statusWith(key, service)).isEqualTo(200);
            assertThat(greeting(service, true)).doesNotContainPattern(KEY);
            assertThat(Files.readString(data.resolve("owner-key.sha256"))).doesNotContain(key.substring(7));
        }
    }

    @Test
    void aLogGetsACodeOnlyUntilABrowserIsPaired() {
        try (Service service = Service.start(withoutKey())) {
            assertThat(pair(find(CODE, greeting(service, false)), service).status())
                    .isEqualTo(201);

            assertThat(greeting(service, false)).doesNotContainPattern(CODE).contains("tiffin pair");
            assertThat(pair(find(CODE, CommandRun.outputOf(new PairCommand(new Variables(withoutKey())))), service)
                            .body())
                    .contains("\"owner\":true");
        }
        assertThatThrownBy(new PairCommand(new Variables(withoutKey()))::call).hasMessageContaining("tiffin serve");
    }

    @Test
    void aNewKeyEndsTheOldOneWithoutARestart() {
        String old =
                CommandRun.outputOf(new KeyCommand(new Variables(withoutKey()))).strip();
        try (Service service = Service.start(withoutKey())) {
            assertThat(statusWith(old, service)).isEqualTo(200);

            String fresh = CommandRun.outputOf(new KeyCommand(new Variables(withoutKey())))
                    .strip();

            assertThat(statusWith(old, service)).isEqualTo(401);
            assertThat(statusWith(fresh, service)).isEqualTo(200);
        }
    }

    @Test
    void aKeyThatTheServicesEnvironmentSetsIsNotClaimedToBeReplaced() {
        try (Service service = Service.start(Environment.on(data))) {
            assertThatThrownBy(new KeyCommand(new Variables(withoutKey()))::call)
                    .hasMessageContaining("TIFFIN_API_KEY");

            assertThat(statusWith(Environment.KEY, service)).isEqualTo(200);
        }
    }

    private Map<String, String> withoutKey() {
        return Environment.on(data, "TIFFIN_API_KEY", "");
    }

    private static String greeting(Service service, boolean onTerminal) {
        StringWriter out = new StringWriter();
        ServeCommand.greet(service, new PrintWriter(out), onTerminal);
        return out.toString();
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElseThrow();
    }

    private static RawReply pair(String code, Service service) {
        return RawRequest.to(service.url(), "POST /api/v1/pairings").json("{\"code\":\"" + code + "\"}");
    }

    private static int statusWith(String key, Service service) {
        return RawRequest.to(service.url(), "GET /api/v1/pairings")
                .key(key)
                .send()
                .status();
    }
}
