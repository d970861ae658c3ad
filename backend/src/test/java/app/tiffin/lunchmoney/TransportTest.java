package app.tiffin.lunchmoney;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.tiffin.settings.Variables;
import io.micronaut.http.HttpMethod;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The queue counts the settling time from when an outcome is unknown, so by then the request must be given up. */
@Timeout(30)
class TransportTest {

    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    private final URI url = URI.create("http://127.0.0.1:" + server.getLocalPort());

    TransportTest() throws IOException {}

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void aTimeOutClosesTheConnection() throws Exception {
        try (Transport transport = new Transport(url, new Variables(Map.of()), Duration.ofSeconds(1))) {
            FutureTask<Response> call = post(transport);
            new Thread(call).start();

            try (Socket silent = server.accept()) {
                assertThatThrownBy(call::get).hasRootCauseMessage("Lunch Money did not answer.");
                assertThat(untilClosed(silent)).startsWith("POST /transactions");
            }
        }
    }

    @Test
    void aStopFreesTheCallerAtOnceAndLeavesNoConnectionOpen() throws Exception {
        Transport transport = new Transport(url, new Variables(Map.of()), Duration.ofMinutes(5));
        FutureTask<Response> call = post(transport);
        Thread caller = new Thread(call);
        caller.start();

        try (Socket silent = server.accept()) {
            assertThat(silent.getInputStream().read()).isEqualTo('P');
            caller.interrupt();
            assertThatThrownBy(call::get).hasCauseInstanceOf(InterruptedException.class);
            transport.close();
            assertThat(untilClosed(silent)).startsWith("OST /transactions");
        }
    }

    private static FutureTask<Response> post(Transport transport) {
        return new FutureTask<>(
                () -> transport.exchange(HttpMethod.POST, "/transactions", new Token("t"), new byte[] {'1'}));
    }

    private static String untilClosed(Socket socket) throws IOException {
        socket.setSoTimeout(5000);
        return new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
    }
}
