package app.tiffin.http.guard;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.hosted.RawRequest.RawReply;
import app.tiffin.hosted.SharedService;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RateLimitingTest extends SharedService {

    @Override
    protected String[] variables() {
        return new String[] {"TIFFIN_TRUSTED_PROXIES", "127.0.0.1"};
    }

    @Test
    void theEleventhGuessAtACodeWaitsForTheFirstToAgeOut() {
        guess();
        clock.advance(Duration.ofSeconds(20));
        assertThat(statuses(9, this::guess)).containsOnly(403);

        RawReply refused = guess();
        assertThat(refused.status()).isEqualTo(429);
        assertThat(refused.headers())
                .containsEntry("Retry-After", "40")
                .containsEntry("X-RateLimit-Limit", "10")
                .containsEntry("X-RateLimit-Remaining", "0")
                .containsEntry(
                        "X-RateLimit-Reset", Long.toString(clock.instant().getEpochSecond() + 40));

        clock.advance(Duration.ofSeconds(40));
        assertThat(statuses(2, this::guess)).containsExactly(403, 429);
    }

    @Test
    void failedSignInsLockOutNeitherAValidKeyNorPairing() {
        List<Integer> failures =
                statuses(11, () -> stranger("GET /api/v1/pairings").key("wrong").send());

        assertThat(failures).startsWith(401).endsWith(401, 429);
        assertThat(owner("GET /api/v1/pairings").send().status()).isEqualTo(200);
        assertThat(guess().status()).isEqualTo(403);
    }

    @Test
    void uploadsAreCountedApartFromOtherRequests() {
        assertThat(statuses(120, () -> owner("POST /api/v1/imports").send())).doesNotContain(429);

        assertThat(owner("POST /api/v1/imports").send().status()).isEqualTo(429);
        assertThat(owner("GET /api/v1/pairings").send().headers())
                .containsEntry("X-RateLimit-Limit", "3000")
                .containsEntry("X-RateLimit-Remaining", "2999");
    }

    @Test
    void clientsOfATrustedProxyAreCountedApart() {
        assertThat(statuses(11, () -> guessFrom("192.0.2.1"))).endsWith(429);

        assertThat(guessFrom("192.0.2.2").status()).isEqualTo(403);
    }

    private RawReply guess() {
        return stranger("POST /api/v1/pairings").json("{\"code\":\"00000000\"}");
    }

    private RawReply guessFrom(String address) {
        return stranger("POST /api/v1/pairings")
                .header("X-Forwarded-For", address)
                .json("{\"code\":\"00000000\"}");
    }

    private static List<Integer> statuses(int times, Supplier<RawReply> request) {
        return Stream.generate(request).limit(times).map(RawReply::status).toList();
    }
}
