package app.tiffin.hosted;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One HTTP request, written to a socket as given: a real client would correct or refuse much of what we test. */
public final class RawRequest {

    /** Writes what follows the headers. */
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    public record RawReply(int status, Map<String, String> headers, String body) {

        /** The first text field of this name in the JSON body. */
        public String text(String name) {
            Matcher field = Pattern.compile("\"" + name + "\":\"((?:[^\"\\\\]|\\\\.)*)\"")
                    .matcher(body);
            if (!field.find()) {
                throw new AssertionError("No " + name + " in " + status + " " + body);
            }
            return field.group(1).replace("\\\"", "\"");
        }
    }

    private final URI service;
    private final String requestLine;
    private final Map<String, String> headers = new LinkedHashMap<>();

    private RawRequest(URI service, String requestLine) {
        this.service = service;
        this.requestLine = requestLine;
        headers.put("Host", service.getAuthority());
    }

    /** Such as {@code to(url, "GET /health")}. */
    public static RawRequest to(URI service, String methodAndPath) {
        return new RawRequest(service, methodAndPath + " HTTP/1.1");
    }

    public RawRequest header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    public RawRequest key(String key) {
        return header("Authorization", "Bearer " + key);
    }

    public RawReply send() {
        return send(out -> {});
    }

    public RawReply json(String json) {
        return send("application/json", json);
    }

    public RawReply send(String contentType, String text) {
        byte[] body = text.getBytes(UTF_8);
        return header("Content-Type", contentType)
                .header("Content-Length", Integer.toString(body.length))
                .send(out -> out.write(body));
    }

    public RawReply send(Body body) {
        try (Socket socket = new Socket(service.getHost(), service.getPort())) {
            socket.setSoTimeout(60_000);
            StringBuilder head = new StringBuilder(requestLine).append("\r\n");
            headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
            socket.getOutputStream().write((head + "\r\n").getBytes(ISO_8859_1));
            body.writeTo(socket.getOutputStream());
            return read(new BufferedInputStream(socket.getInputStream()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static RawReply read(InputStream in) throws IOException {
        int status = Integer.parseInt(line(in).split(" ")[1]);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(in); !line.isEmpty(); line = line(in)) {
            String[] header = line.split(": ", 2);
            headers.put(header[0], header[1]);
        }
        byte[] body = in.readNBytes(Integer.parseInt(headers.getOrDefault("Content-Length", "0")));
        return new RawReply(status, headers, new String(body, UTF_8));
    }

    private static String line(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = in.read(); next != '\n' && next != -1; next = in.read()) {
            line.write(next);
        }
        return line.toString(ISO_8859_1).strip();
    }
}
