package app.tiffin.benchmark;

import com.sun.net.httpserver.Filter;
import com.sun.net.httpserver.HttpExchange;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;

/** Makes each insert take a while. The sandbox counts a request before it reads the body, so the delay goes there. */
final class SlowInserts extends Filter {

    private final int seconds;

    SlowInserts(int seconds) {
        this.seconds = seconds;
    }

    @Override
    public void doFilter(HttpExchange http, Chain chain) throws IOException {
        if (http.getRequestMethod().equals("POST")) {
            http.setStreams(
                    new FilterInputStream(http.getRequestBody()) {
                        @Override
                        public byte[] readAllBytes() throws IOException {
                            byte[] body = in.readAllBytes();
                            try {
                                Thread.sleep(seconds * 1000L);
                            } catch (InterruptedException closing) {
                                throw new InterruptedIOException();
                            }
                            return body;
                        }
                    },
                    null);
        }
        chain.doFilter(http);
    }

    @Override
    public String description() {
        return "delays inserts";
    }
}
