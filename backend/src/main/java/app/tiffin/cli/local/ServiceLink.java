package app.tiffin.cli.local;

import app.tiffin.net.HttpClients;
import app.tiffin.settings.UnavailableException;
import io.micronaut.core.type.Argument;
import io.micronaut.http.ByteBodyHttpResponse;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MutableHttpRequest;
import io.micronaut.http.client.HttpClient;
import io.micronaut.http.client.HttpClientConfiguration;
import io.micronaut.http.client.RawHttpClient;
import io.micronaut.http.client.exceptions.HttpClientResponseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Mono;

/** How a command reaches the running service: directly, whatever proxy is set, and with a key. */
public final class ServiceLink implements AutoCloseable {

    private static final Argument<byte[]> BYTES = Argument.of(byte[].class);

    /** A backup of a large database, or a change that waits behind one, can take minutes. */
    private static final Duration TIMEOUT = Duration.ofHours(1);

    private final HttpClient http = HttpClient.create(null, configuration());
    private final URI service;
    private final String key;

    public ServiceLink(URI service, String key) {
        this.service = service;
        this.key = key;
    }

    /** A request for a path under {@code /api/v1}. */
    public MutableHttpRequest<Object> request(HttpMethod method, String path) {
        return HttpRequest.create(method, service.resolve("/api/v1" + path).toString())
                .bearerAuth(key);
    }

    /** Returns the reply, whatever its status. {@link #bodyOf} reads it. */
    public HttpResponse<?> send(HttpRequest<?> request) {
        return await(Mono.<HttpResponse<?>>from(http.exchange(request, BYTES, BYTES))
                .onErrorResume(HttpClientResponseException.class, error -> Mono.just(error.getResponse())));
    }

    public static byte[] bodyOf(HttpResponse<?> reply) {
        return reply.getBody(BYTES).orElse(new byte[0]);
    }

    /** Returns the body of a reply that succeeded, to a request that has none. */
    public byte[] post(String path) {
        HttpResponse<?> reply = send(request(HttpMethod.POST, path));
        requireSuccess(reply);
        return bodyOf(reply);
    }

    /** For a reply that may be too large to hold in memory. */
    public void download(String path, OutputStream out) throws IOException {
        try (RawHttpClient raw = RawHttpClient.create(null, configuration());
                ByteBodyHttpResponse<?> reply =
                        (ByteBodyHttpResponse<?>) await(raw.exchange(request(HttpMethod.GET, path), null, null));
                InputStream body = reply.byteBody().toInputStream()) {
            requireSuccess(reply);
            body.transferTo(out);
        }
    }

    public boolean keyIsAccepted() {
        return send(request(HttpMethod.GET, "/pairings")).code() / 100 == 2;
    }

    @Override
    public void close() {
        http.close();
    }

    @Override
    public String toString() {
        return "Tiffin at " + service;
    }

    private static HttpClientConfiguration configuration() {
        HttpClientConfiguration configuration = HttpClients.direct();
        configuration.setReadTimeout(TIMEOUT);
        configuration.setMaxContentLength(Integer.MAX_VALUE);
        return configuration;
    }

    private void requireSuccess(HttpResponse<?> reply) {
        if (reply.code() / 100 != 2) {
            throw new UnavailableException(this + " answered with status " + reply.code() + ": see its log.");
        }
    }

    private HttpResponse<?> await(Publisher<? extends HttpResponse<?>> reply) {
        try {
            return Mono.from(reply).single().toFuture().get();
        } catch (ExecutionException failure) {
            throw new UnavailableException(
                    this + " does not answer: see its log. Whatever was committed goes on when it is back.", failure);
        } catch (InterruptedException stop) {
            throw UnavailableException.stoppedBy(stop);
        }
    }
}
