package app.tiffin.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A receiver that answers when the test says so, and not before. */
public final class StubReceiver implements AutoCloseable {

    public record Delivery(String path, Headers headers, String body, HttpExchange exchange) {

        public Delivery answer(int status) throws IOException {
            exchange.getResponseHeaders().add("Location", "/elsewhere");
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
            return this;
        }
    }

    private final BlockingQueue<Delivery> deliveries = new LinkedBlockingQueue<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);

    public StubReceiver() throws IOException {
        server.createContext(
                "/",
                exchange -> deliveries.add(new Delivery(
                        exchange.getRequestURI().getPath(),
                        exchange.getRequestHeaders(),
                        new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                        exchange)));
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    public Delivery next() throws InterruptedException {
        Delivery delivery = deliveries.poll(30, SECONDS);
        assertThat(delivery).as("a delivery").isNotNull();
        return delivery;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
