package app.tiffin.sandbox;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.micronaut.json.JsonMapper;
import java.io.IOException;
import java.time.Clock;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The HTTP side: counts a request against the rate limit, checks its token, and turns JSON into maps and back. */
final class RequestHandler implements HttpHandler {

    static final String ROOT = "/v2";

    /** The JDK's server writes the Date header from this clock, and the reset must agree with it. */
    private final Clock clock = Clock.systemUTC();

    private final JsonMapper json = JsonMapper.createDefault();
    private final List<String> requests = new ArrayList<>();
    private final Routes routes;
    private final RateLimit limit;
    private long windowEndsMillis;
    private int spent;
    private int throttled;

    RequestHandler(Routes routes, RateLimit limit) {
        this.routes = routes;
        this.limit = limit;
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String route = exchange.getRequestMethod() + " "
                    + exchange.getRequestURI().getPath().substring(ROOT.length());
            boolean admitted = admit(route, exchange.getResponseHeaders());
            byte[] body = exchange.getRequestBody().readAllBytes();
            write(
                    admitted ? answer(route, exchange, body) : SandboxResponse.error(429, "Too many requests."),
                    exchange);
        }
    }

    private synchronized boolean admit(String route, Headers headers) {
        requests.add(route);
        long now = clock.millis();
        if (now >= windowEndsMillis) {
            windowEndsMillis = now + limit.window().toMillis();
            spent = 0;
        }
        spent++;
        for (String prefix : List.of("RateLimit-", "X-RateLimit-")) {
            headers.set(prefix + "Limit", String.valueOf(limit.requests()));
            headers.set(prefix + "Remaining", String.valueOf(Math.max(0, limit.requests() - spent)));
            headers.set(prefix + "Reset", secondsRoundedUp(windowEndsMillis));
        }
        if (spent > limit.requests()) {
            throttled++;
            headers.set("Retry-After", secondsRoundedUp(windowEndsMillis - now));
        }
        return spent <= limit.requests();
    }

    private static String secondsRoundedUp(long millis) {
        return String.valueOf((millis + 999) / 1000);
    }

    private SandboxResponse answer(String route, HttpExchange exchange, byte[] body) {
        if (!("Bearer " + Sandbox.TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            return SandboxResponse.error(401, "Access token does not exist.");
        }
        try {
            RequestValues given =
                    RequestValues.object(body.length == 0 ? Map.of() : json.readValue(body, Object.class));
            return routes.answer(route, RequestValues.query(exchange.getRequestURI()), given);
        } catch (IOException | IllegalArgumentException | DateTimeException malformed) {
            return SandboxResponse.error(400, String.valueOf(malformed.getMessage()));
        }
    }

    private void write(SandboxResponse answer, HttpExchange exchange) throws IOException {
        if (answer.body() == null) {
            exchange.sendResponseHeaders(answer.status(), -1);
            return;
        }
        byte[] body = json.writeValueAsBytes(answer.body().toNode());
        exchange.getResponseHeaders().set("Content-Type", "application/json; charset=utf-8");
        exchange.sendResponseHeaders(answer.status(), body.length);
        exchange.getResponseBody().write(body);
    }

    synchronized List<String> requests() {
        return List.copyOf(requests);
    }

    synchronized int throttled() {
        return throttled;
    }
}
