package app.tiffin.cli.local;

import app.tiffin.settings.UnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;

/** How a command reaches the running service: directly, whatever proxy is set, and with a key. */
public final class ServiceLink {

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI service;
    private final String key;

    public ServiceLink(URI service, String key) {
        this.service = service;
        this.key = key;
    }

    /** A request for a path under {@code /api/v1}. */
    public HttpRequest.Builder to(String path) {
        return HttpRequest.newBuilder(service.resolve("/api/v1" + path)).header("Authorization", "Bearer " + key);
    }

    public <T> HttpResponse<T> send(HttpRequest.Builder request, BodyHandler<T> body) {
        try {
            return http.send(request.build(), body);
        } catch (IOException failure) {
            throw new UnavailableException(
                    this + " does not answer: see its log. Whatever was committed goes on when it is back.", failure);
        } catch (InterruptedException stop) {
            throw UnavailableException.stoppedBy(stop);
        }
    }

    /** Returns the body of a reply that succeeded, to a request that has none. */
    public InputStream call(String method, String path) throws IOException {
        HttpResponse<InputStream> reply = send(
                to(path).method(method, HttpRequest.BodyPublishers.noBody()),
                HttpResponse.BodyHandlers.ofInputStream());
        if (reply.statusCode() / 100 != 2) {
            reply.body().close();
            throw new UnavailableException(this + " answered with status " + reply.statusCode() + ": see its log.");
        }
        return reply.body();
    }

    public boolean keyIsAccepted() {
        return send(to("/pairings"), HttpResponse.BodyHandlers.discarding()).statusCode() / 100 == 2;
    }

    @Override
    public String toString() {
        return "Tiffin at " + service;
    }
}
