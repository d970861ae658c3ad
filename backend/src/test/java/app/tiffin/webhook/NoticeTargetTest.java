package app.tiffin.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import io.micronaut.json.JsonMapper;
import java.net.URI;
import org.junit.jupiter.api.Test;

class NoticeTargetTest {
    private static final String EVENT = "<!here> @everyone *a*.csv waits.\nhttp://127.0.0.1:8484/#/";

    @Test
    void slackMentionsNobodyAndFormatsNothing() {
        assertThat(bodyFor("/services/T/B/x")).contains("&lt;!here&gt;", "\"mrkdwn\":false");
    }

    @Test
    void discordMentionsNobodyAndFormatsNothing() {
        assertThat(bodyFor("/api/webhooks/1/x"))
                .contains("\\\\*a\\\\*", "\"allowed_mentions\":{\"parse\":[]}", "\\nhttp://127.0.0.1:8484/#/");
    }

    @Test
    void anyOtherAddressGetsPlainText() {
        assertThat(bodyFor("/my-topic")).isEqualTo(EVENT);
    }

    private static String bodyFor(String path) {
        return new NoticeTarget(URI.create("http://127.0.0.1" + path), JsonMapper.createDefault())
                .postOf(EVENT)
                .body();
    }
}
