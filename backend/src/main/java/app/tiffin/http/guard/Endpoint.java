package app.tiffin.http.guard;

import io.micronaut.http.BasicHttpAttributes;
import io.micronaut.http.HttpMethod;
import io.micronaut.http.HttpRequest;

/** The kinds of route that the filters treat differently. */
enum Endpoint {
    /** The page and whatever else is outside the API. */
    PUBLIC,
    PAIRING,
    UPLOAD,
    API;

    /** Goes by the route that the router chose, so that no spelling of a path can mean one thing here and another there. */
    static Endpoint of(HttpRequest<?> request) {
        String route = BasicHttpAttributes.getUriTemplate(request).orElseGet(request::getPath);
        if (!route.startsWith("/api/")) {
            return PUBLIC;
        }
        if (request.getMethod() != HttpMethod.POST) {
            return API;
        }
        // A template ends with the query parameters that it takes, as in /imports{?limit}.
        return switch (route.replaceFirst("\\{\\?.*", "")) {
            case "/api/v1/pairings" -> PAIRING;
            case "/api/v1/imports" -> UPLOAD;
            default -> API;
        };
    }
}
