package app.tiffin.http.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of the files in the jar's {@code app/tiffin/page}. */
record PageFile(URL resource, String mediaType) {

    /** A name has one dot, so no path leads out of the folder. */
    private static final Pattern PATH = Pattern.compile("(?:[a-z]+/)?[\\w-]+\\.([a-z0-9]+)");

    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "html", "text/html;charset=utf-8",
            "js", "text/javascript;charset=utf-8",
            "css", "text/css;charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2",
            "zip", "application/zip");

    static Optional<PageFile> find(String path) {
        Matcher matcher = PATH.matcher(path);
        String mediaType = matcher.matches() ? MEDIA_TYPES.get(matcher.group(1)) : null;
        if (mediaType == null) {
            return Optional.empty();
        }
        return Optional.ofNullable(PageFile.class.getResource("/app/tiffin/page/" + path))
                .map(resource -> new PageFile(resource, mediaType));
    }

    byte[] read() {
        try (InputStream bytes = resource.openStream()) {
            return bytes.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
