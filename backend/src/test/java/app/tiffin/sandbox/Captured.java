package app.tiffin.sandbox;

import com.sun.net.httpserver.Filter;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Keeps a copy of all that passes between a client and the sandbox. */
public final class Captured extends Filter {

    /** The reply is whole by the time that the client has read it. */
    public record Exchange(HttpExchange http, String request, ByteArrayOutputStream replyBytes) {

        public String reply() {
            return replyBytes.toString(StandardCharsets.UTF_8);
        }
    }

    private final List<Exchange> exchanges = new CopyOnWriteArrayList<>();

    public List<Exchange> exchanges() {
        return exchanges;
    }

    public Exchange last() {
        return exchanges.get(exchanges.size() - 1);
    }

    @Override
    public void doFilter(HttpExchange http, Chain chain) throws IOException {
        byte[] request = http.getRequestBody().readAllBytes();
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        exchanges.add(new Exchange(http, new String(request, StandardCharsets.UTF_8), reply));
        http.setStreams(new ByteArrayInputStream(request), new FilterOutputStream(http.getResponseBody()) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                reply.write(bytes, offset, length);
                out.write(bytes, offset, length);
            }
        });
        chain.doFilter(http);
    }

    @Override
    public String description() {
        return "keeps a copy";
    }
}
