package app.tiffin.cli.host;

import app.tiffin.settings.UnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Requests without a body, from a command to the running service. */
final class Requests {

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI service;
    private final String key;

    Requests(URI service, String key) {
        this.service = service;
        this.key = key;
    }

    /** Returns the body of a reply that succeeded. */
    InputStream call(String method, String path) throws IOException, InterruptedException {
        HttpResponse<InputStream> reply = send(method, path);
        if (reply.statusCode() / 100 != 2) {
            reply.body().close();
            throw new UnavailableException(
                    "Tiffin at " + service + " answered with status " + reply.statusCode() + ": see its log.");
        }
        return reply.body();
    }

    boolean keyIsAccepted() throws IOException, InterruptedException {
        HttpResponse<InputStream> reply = send("GET", "/pairings");
        reply.body().close();
        return reply.statusCode() / 100 == 2;
    }

    private HttpResponse<InputStream> send(String method, String path) throws InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(service.resolve("/api/v1" + path))
                .header("Authorization", "Bearer " + key)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        try {
            return http.send(request, HttpResponse.BodyHandlers.ofInputStream());
        } catch (IOException failure) {
            throw new UnavailableException("Tiffin at " + service + " does not answer: see its log.", failure);
        }
    }
}
