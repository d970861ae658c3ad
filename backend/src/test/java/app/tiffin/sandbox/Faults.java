package app.tiffin.sandbox;

import static java.util.stream.Collectors.joining;

import com.sun.net.httpserver.Filter;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils the sandbox's next answers on a route, in the order asked for. */
public final class Faults extends Filter {

    public interface InjectedFault {
        void applyTo(HttpExchange http, Chain sandbox) throws IOException;
    }

    /** The request is carried out as usual. */
    public static final InjectedFault NONE = (http, sandbox) -> sandbox.doFilter(http);

    /** The connection is cut, and nothing is stored. */
    public static final InjectedFault CUT_BEFORE = (http, sandbox) -> {
        throw new IOException("cut");
    };

    /** The request is carried out, and the connection is cut before the reply's body. */
    public static final InjectedFault CUT_AFTER = (http, sandbox) -> {
        http.setStreams(null, new FilterOutputStream(http.getResponseBody()) {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("cut");
            }
        });
        sandbox.doFilter(http);
    };

    private static final String INSERT = "POST /transactions";
    private static final Pattern AMOUNT = Pattern.compile("\"amount\":\"([-.\\d]+)\"");
    private static final Pattern EXTERNAL_ID = Pattern.compile("\"external_id\":\"[^\"]+\"");

    private final Map<String, Queue<InjectedFault>> planned = new ConcurrentHashMap<>();
    private volatile InjectedFault onEveryInsert = NONE;
    private volatile boolean tokenRevoked;
    private volatile boolean down;

    /** This reply comes in place of the sandbox's, and nothing is stored. Headers are names and values in turn. */
    public static InjectedFault reply(int status, String body, String... headers) {
        return (http, sandbox) -> {
            try (http) {
                http.getRequestBody().readAllBytes();
                for (int index = 0; index < headers.length; index += 2) {
                    http.getResponseHeaders().set(headers[index], headers[index + 1]);
                }
                byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
                http.getResponseHeaders().set("Content-Type", body.startsWith("<") ? "text/html" : "application/json");
                http.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
                if (bytes.length > 0) {
                    http.getResponseBody().write(bytes);
                }
            }
        };
    }

    /** @param route as in {@code POST /transactions} */
    public void on(String route, InjectedFault... faults) {
        planned.computeIfAbsent(route, any -> new ConcurrentLinkedQueue<>()).addAll(List.of(faults));
    }

    public void revokeToken() {
        tokenRevoked = true;
    }

    public void restoreToken() {
        tokenRevoked = false;
    }

    public void setDown(boolean isDown) {
        down = isDown;
    }

    /** From now on a row of this amount is spoilt on its way, and so fails its whole insert. */
    public void refuseAmount(String amount) {
        onEveryInsert = (http, sandbox) -> passOn(
                AMOUNT.matcher(bodyOf(http))
                        .replaceAll(sent -> new BigDecimal(sent.group(1))
                                                .add(new BigDecimal(amount))
                                                .signum()
                                        == 0
                                ? "\"amount\":\"spoilt\""
                                : "$0"),
                http,
                sandbox);
    }

    /** From now on an insert of ids that were all sent before is skipped, even if their rows have been deleted. */
    public void rememberDeletedIds() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        onEveryInsert = (http, sandbox) -> {
            String body = bodyOf(http);
            List<String> ids =
                    EXTERNAL_ID.matcher(body).results().map(MatchResult::group).toList();
            if (seen.addAll(ids)) {
                passOn(body, http, sandbox);
            } else {
                String skipped = ids.stream()
                        .map(id -> "{\"request_transaction\":{" + id + "}}")
                        .collect(joining(","));
                reply(201, "{\"transactions\":[],\"skipped_duplicates\":[" + skipped + "]}")
                        .applyTo(http, sandbox);
            }
        };
    }

    @Override
    public void doFilter(HttpExchange http, Chain chain) throws IOException {
        String path = http.getRequestURI().getPath().substring(RequestHandler.ROOT.length());
        String route = http.getRequestMethod() + " " + path;
        Queue<InjectedFault> queue = planned.get(route);
        InjectedFault next = queue == null ? null : queue.poll();
        InjectedFault lasting = tokenRevoked
                ? reply(
                        401,
                        "{\"message\":\"Unauthorized\",\"errors\":[{\"errMsg\":\"Access token does not exist.\"}]}")
                : down ? reply(503, "{}") : route.equals(INSERT) ? onEveryInsert : NONE;
        (next == null ? lasting : next).applyTo(http, chain);
    }

    private static String bodyOf(HttpExchange http) throws IOException {
        return new String(http.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void passOn(String body, HttpExchange http, Chain sandbox) throws IOException {
        http.setStreams(new ByteArrayInputStream(body.getBytes(StandardCharsets.UTF_8)), null);
        sandbox.doFilter(http);
    }

    @Override
    public String description() {
        return "spoils answers";
    }
}
