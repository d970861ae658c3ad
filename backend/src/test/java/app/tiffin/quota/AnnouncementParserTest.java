package app.tiffin.quota;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnouncementParserTest {

    /** 1790856000 in epoch seconds. */
    private static final Instant NOW = Instant.parse("2026-10-01T12:00:00Z");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "RateLimit-Limit: 100 | RateLimit-Remaining: 3 | RateLimit-Reset: 1790856042",
                "X-RATELIMIT-LIMIT: 100 | x-ratelimit-remaining: 3 | X-RateLimit-Reset: 1790856042000",
                "RateLimit-Limit: 100, 100;w=60 | RateLimit-Remaining: 3 | RateLimit-Reset: 42",
                "Date: Thu, 01 Oct 2026 11:58:30 GMT | RateLimit-Limit: 100 | RateLimit-Remaining: 3 | RateLimit-Reset: 1790855952",
                "RateLimit: limit=100, remaining=3, reset=42 | RateLimit-Policy: 100;w=60",
                "RateLimit: \"default\";r=3;t=42 | RateLimit-Policy: \"default\";q=100;w=60",
                "X-Rate-Limit-Per-Minute: 100 | X-Rate-Limit-Remaining-Per-Minute: 3 | X-Rate-Limit-Reset-Per-Minute: 2026-10-01T12:00:42.000Z",
                "X-Rate-Limit-Limit: 100 | X-Rate-Limit-Remaining: 3 | X-Rate-Limit-Reset: 42"
            })
    void everyDialectSaysTheSame(String headers) {
        Announcement said = parse(headers, "");

        assertThat(said.limit()).isEqualTo(100);
        assertThat(said.remaining()).isEqualTo(3);
        assertThat(said.resetsAt()).isEqualTo(NOW.plusSeconds(42));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Retry-After: 7",
                "Retry-After: Thu, 01 Oct 2026 12:00:07 GMT",
                "Date: Thu, 01 Oct 2026 15:00:00 GMT | retry-after: Thu, 01 Oct 2026 15:00:07 GMT",
                "X-Rate-Limit-Retry-After: 7",
                "X-Rate-Limit-Reset: 7",
                "Retry-After: 0 | RateLimit-Reset: 7"
            })
    void aRefusalsWaitIsReadFromAnyHeader(String headers) {
        assertThat(parse(headers, "").waitEnds(NOW)).isEqualTo(NOW.plusSeconds(7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{\"retry_after\": 1.5}", "{\"error\":{\"code\":\"slow\",\"retry_after_seconds\":\"1.5\"}}"})
    void aRefusalsWaitIsReadFromTheBody(String body) {
        assertThat(parse("Server: any", body).waitEnds(NOW)).isEqualTo(NOW.plusMillis(1500));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "soon", "-1", "NaN", "12abc", "99999999999999999999", "1.2.3", "2099-01-01T00:00:00Z"})
    void aGarbledValueIsUnknownAndNeverZero(String value) {
        Map<String, String> headers = Map.of(
                "RateLimit-Limit", value, "RateLimit-Remaining", value, "RateLimit-Reset", value, "Retry-After", value);

        assertThat(AnnouncementParser.parse(headers, "<html>", NOW))
                .isEqualTo(new Announcement(null, null, null, null, null));
    }

    @Test
    void aPolicyGivesTheWindowsLength() {
        assertThat(parse("RateLimit-Policy: 500;w=600", "").period()).isEqualTo(Duration.ofMinutes(10));
    }

    private static Announcement parse(String lines, String body) {
        Map<String, String> headers = new HashMap<>();
        for (String line : lines.split(" \\| ", -1)) {
            String[] parts = line.split(": ", 2);
            headers.put(parts[0], parts[1]);
        }
        return AnnouncementParser.parse(headers, body, NOW);
    }
}
