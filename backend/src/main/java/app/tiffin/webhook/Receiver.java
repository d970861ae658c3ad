package app.tiffin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.tiffin.settings.Version;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The owner's server. It gets signed bodies, and its redirects are not followed. */
final class Receiver {

    /** With the first wait, this keeps a first retry within ten seconds even if the receiver hangs. */
    private static final Duration TIMEOUT = Duration.ofSeconds(8);

    private static final String HMAC = "HmacSHA512";

    private final WebhookSettings settings;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private CompletableFuture<?> inFlight = CompletableFuture.completedFuture(null);
    private boolean abandoned;

    Receiver(WebhookSettings settings) {
        this.settings = settings;
    }

    /** Returns why the receiver did not take the body, or nothing if it did. */
    Optional<String> post(String body) {
        try {
            HttpResponse<InputStream> reply = send(signed(body.getBytes(UTF_8))).join();
            // The status says all, and a reply need never end.
            reply.body().close();
            return reply.statusCode() / 100 == 2 ? Optional.empty() : Optional.of("status " + reply.statusCode());
        } catch (CompletionException | CancellationException | IOException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            return Optional.of(cause.getClass().getSimpleName());
        }
    }

    /** Fails the request in flight and any later one, so that a shutdown need not wait for the receiver. */
    synchronized void abandon() {
        abandoned = true;
        inFlight.cancel(true);
    }

    private synchronized CompletableFuture<HttpResponse<InputStream>> send(HttpRequest request) {
        if (abandoned) {
            throw new CancellationException();
        }
        CompletableFuture<HttpResponse<InputStream>> reply =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofInputStream());
        inFlight = reply;
        return reply;
    }

    /** Signed at each attempt, so that events which were waiting follow a change of secret. */
    private HttpRequest signed(byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(settings.url())
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("User-Agent", "Tiffin/" + Version.NUMBER)
                .header("X-Tiffin-Signature", signature(settings.secret(), body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        settings.previousSecret()
                .ifPresent(secret -> request.header("X-Tiffin-Signature-Previous", signature(secret, body)));
        return request.build();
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
