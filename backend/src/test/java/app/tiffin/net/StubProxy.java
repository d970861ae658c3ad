package app.tiffin.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A proxy on loopback. Whatever host it is asked for, its tunnel leads to one port on loopback. */
public final class StubProxy implements AutoCloseable {

    private final ServerSocket server = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> heard = new CopyOnWriteArrayList<>();

    public StubProxy(int targetPort) throws IOException {
        threads.execute(() -> untilClosed(() -> {
            while (!server.isClosed()) {
                Socket client = server.accept();
                threads.execute(() -> untilClosed(() -> tunnel(client, targetPort)));
            }
        }));
    }

    public String hostAndPort() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    /** The lines of every request for a tunnel. */
    public List<String> heard() {
        return heard;
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }

    private void tunnel(Socket client, int targetPort) throws IOException {
        try (client;
                Socket target = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
            new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                    .lines()
                    .takeWhile(line -> !line.isEmpty())
                    .forEach(heard::add);
            client.getOutputStream().write("HTTP/1.1 200 OK\r\n\r\n".getBytes(UTF_8));
            threads.execute(() -> untilClosed(() -> client.getInputStream().transferTo(target.getOutputStream())));
            target.getInputStream().transferTo(client.getOutputStream());
        }
    }

    private interface SocketWork {
        void run() throws IOException;
    }

    private void untilClosed(SocketWork work) {
        try {
            work.run();
        } catch (IOException closed) {
            heard.add("closed");
        }
    }
}
