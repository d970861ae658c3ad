package app.tiffin.http.guard;

import app.tiffin.http.problem.Problems;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.http.server.HttpServerConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a body by its {@code Content-Length}, before any of it arrives. A chunked body announces no length: the
 * server stops that one at the same limits, which are in application.properties.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(FilterOrder.SIZE)
class SizeFilter {

    private final HttpServerConfiguration server;

    SizeFilter(HttpServerConfiguration server) {
        this.server = server;
    }

    @RequestFilter
    @Nullable
    HttpResponse<?> refuseOversize(HttpRequest<?> request) {
        long limit =
                Endpoint.of(request) == Endpoint.UPLOAD ? server.getMaxRequestSize() : server.getMaxRequestBufferSize();
        return request.getContentLength() > limit
                ? Problems.response(HttpStatus.REQUEST_ENTITY_TOO_LARGE, Problems.TOO_LARGE)
                : null;
    }
}
