package app.tiffin.http.guard;

import app.tiffin.http.problem.Problems;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets browser extensions read replies, and no web site. Firefox gives each installation an origin of its own, so any
 * extension passes here; it is the key that tells ours from the others.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(FilterOrder.EXTENSIONS)
class ExtensionFilter {

    private static final Pattern EXTENSION = Pattern.compile("(chrome|moz)-extension://[0-9a-z-]{1,64}");

    @RequestFilter
    @Nullable
    HttpResponse<?> answerPreflight(HttpRequest<?> request) {
        if (request.getMethod() != HttpMethod.OPTIONS
                || !request.getHeaders().contains(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD)) {
            return null;
        }
        if (extensionOf(request).isEmpty()) {
            return Problems.response(
                    HttpStatus.FORBIDDEN, "Other sites may not call Tiffin. Use its own page or its extension.");
        }
        MutableHttpResponse<?> consent = HttpResponse.noContent()
                .header(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT, PATCH, DELETE")
                .header(
                        HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS,
                        "Authorization, Content-Type, Cache-Control, Last-Event-ID")
                .header(HttpHeaders.ACCESS_CONTROL_ALLOW_PRIVATE_NETWORK, "true")
                .header(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "7200");
        // A reply that this filter makes itself skips its response method.
        letExtensionRead(request, consent);
        return consent;
    }

    @ResponseFilter
    void letExtensionRead(HttpRequest<?> request, MutableHttpResponse<?> response) {
        response.header(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        extensionOf(request)
                .ifPresent(origin -> response.header(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin)
                        .header(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "*"));
    }

    private static Optional<String> extensionOf(HttpRequest<?> request) {
        return request.getOrigin().filter(EXTENSION.asMatchPredicate());
    }
}
