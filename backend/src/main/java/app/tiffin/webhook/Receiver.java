package app.tiffin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.tiffin.net.HttpClients;
import app.tiffin.settings.Variables;
import app.tiffin.settings.Version;
import io.micronaut.core.io.buffer.ByteArrayBufferFactory;
import io.micronaut.http.ByteBodyHttpResponse;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpRequest;
import io.micronaut.http.body.ByteBodyFactory;
import io.micronaut.http.client.RawHttpClient;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.io.IOUtils;
import reactor.core.publisher.Mono;

/** The owner's server. It gets signed bodies, and its redirects are not followed. */
final class Receiver {

    /** With the first wait, this keeps a first retry within ten seconds even if the receiver hangs. */
    private static final Duration TIMEOUT = Duration.ofSeconds(8);

    private static final String HMAC = "HmacSHA512";

    private final WebhookSettings settings;
    private final RawHttpClient http;

    private CompletableFuture<?> inFlight = CompletableFuture.completedFuture(null);
    private boolean closed;

    Receiver(WebhookSettings settings, Variables variables) {
        this.settings = settings;
        this.http = RawHttpClient.create(null, HttpClients.to(settings.url(), variables));
    }

    /** Returns why the receiver did not take the body, or nothing if it did. */
    Optional<String> post(String body) {
        CompletableFuture<Integer> reply = send(body.getBytes(UTF_8));
        try {
            int status = reply.copy()
                    .orTimeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                    .join();
            return status / 100 == 2 ? Optional.empty() : Optional.of("status " + status);
        } catch (CompletionException | CancellationException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            return Optional.of(cause.getClass().getSimpleName());
        } finally {
            reply.cancel(true);
        }
    }

    /** Fails the request in flight and any later one, so that a shutdown need not wait for the receiver. */
    synchronized void close() {
        closed = true;
        inFlight.cancel(true);
        IOUtils.closeQuietly(http);
    }

    private synchronized CompletableFuture<Integer> send(byte[] body) {
        if (closed) {
            return CompletableFuture.failedFuture(new CancellationException());
        }
        CompletableFuture<Integer> reply = Mono.from(http.exchange(
                        signed(body),
                        ByteBodyFactory.createDefault(ByteArrayBufferFactory.INSTANCE)
                                .adapt(body),
                        null))
                .map(Receiver::statusOf)
                .toFuture();
        inFlight = reply;
        return reply;
    }

    /** Only the status matters. The body is not read, since it might never end. */
    private static int statusOf(HttpResponse<?> reply) {
        if (reply instanceof ByteBodyHttpResponse<?> open) {
            open.byteBody().allowDiscard();
            open.close();
        }
        return reply.code();
    }

    /** Signed at each attempt, so that events which were waiting follow a change of secret. */
    private HttpRequest<?> signed(byte[] body) {
        MutableHttpRequest<?> request = HttpRequest.create(
                        HttpMethod.POST, settings.url().toString())
                .header("Content-Type", "application/json")
                .header("User-Agent", "Tiffin/" + Version.NUMBER)
                .header("X-Tiffin-Signature", signature(settings.secret(), body));
        settings.previousSecret()
                .ifPresent(secret -> request.header("X-Tiffin-Signature-Previous", signature(secret, body)));
        return request;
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
