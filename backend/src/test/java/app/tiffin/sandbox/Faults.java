package app.tiffin.sandbox;

import com.sun.net.httpserver.Filter;
import com.sun.net.httpserver.HttpExchange;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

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

    private final Map<String, Queue<InjectedFault>> planned = new ConcurrentHashMap<>();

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

    @Override
    public void doFilter(HttpExchange http, Chain chain) throws IOException {
        String path = http.getRequestURI().getPath().substring(RequestHandler.ROOT.length());
        Queue<InjectedFault> queue = planned.get(http.getRequestMethod() + " " + path);
        InjectedFault fault = queue == null ? null : queue.poll();
        (fault == null ? NONE : fault).applyTo(http, chain);
    }

    @Override
    public String description() {
        return "spoils answers";
    }
}
