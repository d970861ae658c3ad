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
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.IOUtils;
import reactor.core.publisher.Mono;

/** A server that takes events. Its redirects are not followed. */
final class Receiver {

    /** With the first wait, this keeps a first retry within ten seconds even if the receiver hangs. */
    private static final Duration TIMEOUT = Duration.ofSeconds(8);

    final URI url;
    private final RawHttpClient http;

    private CompletableFuture<?> inFlight = CompletableFuture.completedFuture(null);
    private boolean closed;

    Receiver(URI url, Variables variables) {
        this.url = url;
        this.http = RawHttpClient.create(null, HttpClients.to(url, variables));
    }

    /** Returns why the receiver did not take the body, or nothing if it did. */
    Optional<String> post(Target.Post post) {
        CompletableFuture<Integer> reply = send(post);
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

    private synchronized CompletableFuture<Integer> send(Target.Post post) {
        if (closed) {
            return CompletableFuture.failedFuture(new CancellationException());
        }
        CompletableFuture<Integer> reply = Mono.from(http.exchange(
                        requestOf(post),
                        ByteBodyFactory.createDefault(ByteArrayBufferFactory.INSTANCE)
                                .adapt(post.body().getBytes(UTF_8)),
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

    private HttpRequest<?> requestOf(Target.Post post) {
        MutableHttpRequest<?> request =
                HttpRequest.create(HttpMethod.POST, url.toString()).header("User-Agent", "Tiffin/" + Version.NUMBER);
        post.headers().forEach(request::header);
        return request;
    }
}
