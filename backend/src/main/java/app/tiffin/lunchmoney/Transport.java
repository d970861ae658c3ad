package app.tiffin.lunchmoney;

import app.tiffin.net.HttpClients;
import app.tiffin.settings.Variables;
import io.micronaut.core.type.Argument;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpRequest;
import io.micronaut.http.client.HttpClient;
import io.micronaut.http.client.HttpClientConfiguration;
import io.micronaut.http.client.exceptions.HttpClientResponseException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Bytes to and from Lunch Money, one request for each call. The client has its own thread, so that inserts in flight
 * can end while the rest of the service stops.
 */
final class Transport implements AutoCloseable {

    /** Lunch Money's host gives up on a request after 30 s, and its answer says more than our own time-out would. */
    static final Duration TIMEOUT = Duration.ofSeconds(40);

    private static final Argument<byte[]> BYTES = Argument.of(byte[].class);
    private static final int LARGEST_REPLY_BYTES = 32 << 20;

    private final String root;
    private final HttpClient client;

    Transport(URI root, Variables variables, Duration timeout) {
        this.root = root.toString().replaceAll("/+$", "");
        this.client = HttpClient.create(null, withLimits(HttpClients.to(root, variables), timeout));
    }

    private static HttpClientConfiguration withLimits(HttpClientConfiguration configuration, Duration timeout) {
        configuration.setMaxContentLength(LARGEST_REPLY_BYTES);
        configuration.setReadTimeout(timeout);
        configuration.setRequestTimeout(timeout.multipliedBy(2)); // For a reply that trickles and never ends.
        // An insert on a connection that the server is just closing has an unknown outcome. Few close before 5 s.
        configuration.setConnectionPoolIdleTimeout(Duration.ofSeconds(4));
        return configuration;
    }

    /** A time-out closes the connection. An interrupt, which means a stop, leaves that to {@link #close}. */
    Response exchange(HttpMethod method, String path, Token token, byte @Nullable [] body)
            throws NoResponse, InterruptedException {
        MutableHttpRequest<Object> request = HttpRequest.create(method, root + path)
                .bearerAuth(token.secret())
                .accept(MediaType.APPLICATION_JSON_TYPE)
                .header("User-Agent", "Tiffin");
        if (body != null) {
            request.contentType(MediaType.APPLICATION_JSON_TYPE).body(body);
        }
        CompletableFuture<Response> response = Mono.from(client.exchange(request, BYTES, BYTES))
                .map(Transport::copy)
                .onErrorResume(HttpClientResponseException.class, error -> Mono.just(copy(error.getResponse())))
                .single()
                .toFuture();
        try {
            return response.get();
        } catch (ExecutionException failure) {
            throw new NoResponse(!failedToConnect(failure));
        } finally {
            response.cancel(true);
        }
    }

    private static Response copy(HttpResponse<?> response) {
        Map<String, String> headers = new HashMap<>();
        response.getHeaders().forEachValue(headers::putIfAbsent);
        return new Response(response.code(), headers, response.getBody(BYTES).orElse(new byte[0]));
    }

    private static boolean failedToConnect(@Nullable Throwable failure) {
        return failure != null
                && (failure instanceof ConnectException
                        || failure instanceof NoRouteToHostException
                        || failure instanceof UnknownHostException
                        || failure instanceof SSLHandshakeException
                        || failedToConnect(failure.getCause()));
    }

    @Override
    public void close() {
        client.close();
    }

    /** It carries no cause, since the client's exceptions may quote what was sent. */
    static final class NoResponse extends Exception {

        final boolean connected;

        NoResponse(boolean connected) {
            super(connected ? "Lunch Money did not answer." : "Lunch Money cannot be reached.");
            this.connected = connected;
        }
    }
}
