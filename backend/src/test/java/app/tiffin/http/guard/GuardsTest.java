package app.tiffin.http.guard;

import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.hosted.Environment;
import app.tiffin.hosted.RawRequest.RawReply;
import app.tiffin.hosted.SharedService;
import io.micronaut.web.router.Router;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest extends SharedService {

    private static final String CHROME = "chrome-extension://abcdefghijklmnopabcdefghijklmnop";
    private static final String FIREFOX = "moz-extension://0c5e1c1e-7d6b-4a53-9f55-3d1f0a9b7c21";

    @Override
    protected String[] variables() {
        return new String[] {"TIFFIN_ALLOWED_HOSTS", "Tiffin.Example:8443, fd00::7"};
    }

    @Test
    void everyRouteOfTheApiButPairingNeedsAKey() {
        List<String> routes = service.context()
                .getBean(Router.class)
                .uriRoutes()
                .map(route -> route.getHttpMethodName() + " "
                        + route.getUriMatchTemplate().toPathString().replaceAll("\\{.*?}", "1"))
                .filter(route -> route.contains(" /api/") && !route.startsWith("HEAD"))
                .filter(route -> !route.equals("POST /api/v1/pairings"))
                .toList();

        assertThat(routes).isNotEmpty().allSatisfy(route -> {
            clock.advance(Duration.ofMinutes(1));
            assertThat(stranger(route).send().status()).as(route).isEqualTo(401);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/pairings/",
                "//api/v1/pairings",
                "/api//v1/pairings",
                "/%61pi/v1/pairings",
                "/API/v1/pairings",
                "/health/../api/v1/pairings",
                "/assets/%2e%2e/api/v1/pairings",
                "/api/v1/pairings;/health",
                "/api/v1/pairings?/health",
                "http://localhost/api/v1/pairings",
                "api/v1/pairings"
            })
    void noSpellingOfAPathGetsPastTheKey(String path) {
        assertThat(stranger("GET " + path).send().status()).isIn(400, 401, 404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bearer wrong", "Bearer", "Bearer " + Environment.KEY + "x", "Basic " + Environment.KEY})
    void aWrongKeyIsRefused(String authorization) {
        RawReply reply = stranger("GET /api/v1/pairings")
                .header("Authorization", authorization)
                .send();

        assertThat(reply.status()).isEqualTo(401);
        assertThat(reply.headers()).containsEntry("WWW-Authenticate", "Bearer");
    }

    @Test
    void theKeyIsCheckedBeforeTheBodyComes() {
        RawReply reply = stranger("POST /api/v1/imports")
                .header("Content-Type", "multipart/form-data; boundary=x")
                .header("Content-Length", "1000")
                .send();

        assertThat(reply.status()).isEqualTo(401);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"localhost", "LOCALHOST:1", "127.0.0.1:8484", "[::1]:8484", "tiffin.example.", "[fd00:0::7]"})
    void loopbackAndListedHostsAreServed(String host) {
        assertThat(stranger("GET /health").header("Host", host).send().status()).isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"rebound.example", "localhost.rebound.example", "127.0.0.1.example", "localhost:1@a.example"})
    void anyOtherHostIsRefusedEvenWithTheKey(String host) {
        RawReply reply = owner("GET /api/v1/pairings")
                .header("Host", host)
                .header("X-Forwarded-Host", "localhost")
                .send();

        assertThat(reply.status()).isEqualTo(421);
        assertThat(reply.text("detail")).contains("TIFFIN_ALLOWED_HOSTS");
    }

    @ParameterizedTest
    @ValueSource(strings = {CHROME, FIREFOX})
    void anExtensionPassesThePreflightAndReadsRepliesAndRefusals(String origin) {
        RawReply preflight = preflight(origin);
        RawReply reply =
                owner("POST /api/v1/pairing-codes").header("Origin", origin).send();
        RawReply refusal =
                stranger("GET /api/v1/pairings").header("Origin", origin).send();

        assertThat(List.of(preflight, reply, refusal))
                .extracting(RawReply::status)
                .containsExactly(204, 201, 401);
        assertThat(List.of(preflight, reply, refusal))
                .allSatisfy(each -> assertThat(each.headers()).containsEntry("Access-Control-Allow-Origin", origin));
        assertThat(preflight.headers().get("Access-Control-Allow-Headers")).contains("Authorization");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://my.lunchmoney.app", "http://localhost:3000", "null", CHROME + ".example.org"})
    void noSiteMayReadAReply(String origin) {
        assertThat(preflight(origin).status()).isEqualTo(403);
        assertThat(owner("GET /api/v1/pairings").header("Origin", origin).send().headers())
                .doesNotContainKey("Access-Control-Allow-Origin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"GET /health", "GET /nothing", "GET /api/v1/pairings", "GET /%zz"})
    void noReplyCanBeFramedOrRunForeignCode(String request) {
        RawReply reply = stranger(request).send();

        assertThat(reply.headers().get("Content-Security-Policy"))
                .contains("frame-ancestors 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(reply.headers()).containsEntry("X-Content-Type-Options", "nosniff");
    }

    private RawReply preflight(String origin) {
        return stranger("OPTIONS /api/v1/pairing-codes")
                .header("Origin", origin)
                .header("Access-Control-Request-Method", "POST")
                .send();
    }
}
