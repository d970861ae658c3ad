package app.tiffin.http.guard;

import io.micronaut.http.HttpRequest;
import java.util.Optional;

/** The key that a request carries. */
public final class BearerKey {

    private static final String SCHEME = "Bearer ";

    private BearerKey() {}

    public static Optional<String> of(HttpRequest<?> request) {
        return request.getHeaders()
                .getAuthorization()
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .map(header -> header.substring(SCHEME.length()).strip());
    }
}
