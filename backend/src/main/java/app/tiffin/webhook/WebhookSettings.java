package app.tiffin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.tiffin.settings.InvalidSettingException;
import app.tiffin.settings.Variables;
import io.micronaut.http.annotation.Post;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Where events go and what signs them. A URL may hold a secret too, so none of this is ever logged. */
record WebhookSettings(URI url, String secret, Optional<String> previousSecret) implements Target {

    private static final String HMAC = "HmacSHA512";

    /** Empty if no webhook is wanted. */
    static Optional<WebhookSettings> of(Variables variables) {
        return variables
                .url("TIFFIN_WEBHOOK_URL")
                .map(url -> new WebhookSettings(
                        url,
                        variables
                                .secret("TIFFIN_WEBHOOK_SECRET")
                                .orElseThrow(() -> new InvalidSettingException(
                                        "TIFFIN_WEBHOOK_URL needs TIFFIN_WEBHOOK_SECRET, which signs the events.")),
                        variables.text("TIFFIN_WEBHOOK_PREVIOUS_SECRET")));
    }

    @Override
    public String toString() {
        return "WebhookSettings";
    }

    @Override
    public Post postOf(String event) {
        byte[] body = event.getBytes(UTF_8);
        Map<String, String> headers = new HashMap<>(
                Map.of("Content-Type", "application/json", "X-Tiffin-Signature", signature(secret, body)));
        previousSecret.ifPresent(previous -> headers.put("X-Tiffin-Signature-Previous", signature(previous, body)));
        return new Post(event, headers);
    }

    private static String signature(String secret, byte[] body) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), HMAC));
            return HexFormat.of().formatHex(mac.doFinal(body));
        } catch (GeneralSecurityException impossible) {
            throw new IllegalStateException("Every JDK has " + HMAC + ".", impossible);
        }
    }
}
