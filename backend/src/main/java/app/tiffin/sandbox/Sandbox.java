package app.tiffin.sandbox;

import com.sun.net.httpserver.Filter;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves one budget on a free loopback port until it is closed. */
public final class Sandbox implements AutoCloseable {

    public static final String TOKEN = "tiffin-sandbox-token";

    private final SandboxBudget budget;
    private final RequestHandler handler;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private Sandbox(SandboxBudget budget, RateLimit limit, List<Filter> filters) throws IOException {
        // Otherwise each reply's body waits 40 ms for its headers to be acknowledged.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        this.budget = budget;
        this.handler = new RequestHandler(new Routes(budget), limit);
        this.server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(RequestHandler.ROOT, handler).getFilters().addAll(filters);
        server.setExecutor(threads);
        server.start();
    }

    /** With Lunch Money's own rate limit. */
    public static Sandbox start(SandboxBudget budget) {
        return start(budget, RateLimit.LUNCH_MONEY);
    }

    /** The filters see each request first, and may watch, delay or spoil it. */
    public static Sandbox start(SandboxBudget budget, RateLimit limit, Filter... filters) {
        try {
            return new Sandbox(budget, limit, List.of(filters));
        } catch (IOException failure) {
            throw new UncheckedIOException("The sandbox cannot listen on loopback", failure);
        }
    }

    /** The value for LUNCHMONEY_URL. */
    public URI url() {
        InetSocketAddress address = server.getAddress();
        return URI.create("http://" + address.getHostString() + ":" + address.getPort() + RequestHandler.ROOT);
    }

    public SandboxBudget budget() {
        return budget;
    }

    /** Every request so far, as in {@code POST /transactions}. */
    public List<String> requests() {
        return handler.requests();
    }

    /** How many of them got a 429. */
    public int throttled() {
        return handler.throttled();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
