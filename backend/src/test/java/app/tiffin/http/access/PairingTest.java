package app.tiffin.http.access;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import app.tiffin.access.PairingCodes;
import app.tiffin.hosted.Environment;
import app.tiffin.hosted.RawRequest.RawReply;
import app.tiffin.hosted.SharedService;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class PairingTest extends SharedService {

    @Test
    void aSignInLinkGivesAnOwnersBrowserOnce() {
        String code = service.signInLink().replace(service.url() + "/#code=", "");

        RawReply paired = pair(code);

        assertThat(paired.status()).isEqualTo(201);
        assertThat(paired.body()).contains("\"owner\":true", "\"name\":\"Laptop\"");
        assertThat(list(paired).body()).contains("\"current\":true");
        assertThat(pair(code).status()).isEqualTo(403);
    }

    @Test
    void aCodeIsReadHoweverItIsTyped() {
        String typed = codeBy(Environment.KEY)
                .toLowerCase(Locale.ROOT)
                .replace('-', ' ')
                .replace('0', 'o')
                .replace('1', 'l');

        assertThat(pair(typed).status()).isEqualTo(201);
    }

    @Test
    void aCodeExpires() {
        String code = codeBy(Environment.KEY);
        clock.advance(PairingCodes.LIFETIME);

        assertThat(pair(code).text("detail")).contains("expired", "tiffin pair");
    }

    @Test
    void anInvitedBrowserSeesAndRevokesOnlyItself() {
        RawReply owners = pair(codeBy(Environment.KEY));
        RawReply invited = pair(codeBy(owners.text("key")));

        assertThat(invited.body()).contains("\"owner\":false");
        assertThat(list(invited).body()).contains(invited.text("id")).doesNotContain(owners.text("id"));
        assertThat(list(owners).body()).contains(invited.text("id"), owners.text("id"));
        assertThat(stranger("POST /api/v1/pairing-codes")
                        .key(invited.text("key"))
                        .send()
                        .status())
                .isEqualTo(403);
        assertThat(revoke(invited, owners).status()).isEqualTo(403);
        assertThat(revoke(invited, invited).status()).isEqualTo(204);
    }

    @Test
    void aRevokedBrowserIsOutAtOnceAndSoAreItsCodes() {
        RawReply kept = pair(codeBy(Environment.KEY));
        RawReply lost = pair(codeBy(Environment.KEY));
        String wayBackIn = codeBy(lost.text("key"));

        assertThat(revoke(kept, lost).status()).isEqualTo(204);

        assertThat(list(lost).status()).isEqualTo(401);
        assertThat(pair(wayBackIn).status()).isEqualTo(403);
        assertThat(revoke(kept, lost).status()).isEqualTo(404);
    }

    @Test
    void onlyTheOwnersBrowserMayBackUpSetUpOrQuit() {
        String owners = pair(codeBy(Environment.KEY)).text("key");
        String invited = pair(codeBy(owners)).text("key");

        assertThat(stranger("GET /api/v1/backup").key(owners).send().status()).isEqualTo(200);
        assertThat(List.of(
                        "GET /api/v1/backup",
                        "GET /api/v1/setup",
                        "POST /api/v1/setup/quit",
                        "POST /api/v1/setup/notify-test",
                        "POST /api/v1/selftest"))
                .allSatisfy(request -> assertThat(
                                stranger(request).key(invited).send().status())
                        .isEqualTo(403));
    }

    @Test
    void theDatabaseHoldsNoKey() throws IOException {
        RawReply paired = pair(codeBy(Environment.KEY));

        assertThat(Files.readString(data.resolve("tiffin.mv.db"), ISO_8859_1))
                .contains(paired.text("id"))
                .doesNotContain(paired.text("key"), Environment.KEY);
    }

    private String codeBy(String key) {
        return stranger("POST /api/v1/pairing-codes").key(key).send().text("code");
    }

    private RawReply pair(String code) {
        return stranger("POST /api/v1/pairings").json("{\"code\":\"" + code + "\",\"name\":\"Laptop\"}");
    }

    private RawReply list(RawReply browser) {
        return stranger("GET /api/v1/pairings").key(browser.text("key")).send();
    }

    private RawReply revoke(RawReply browser, RawReply other) {
        return stranger("DELETE /api/v1/pairings/" + other.text("id"))
                .key(browser.text("key"))
                .send();
    }
}
