package app.tiffin.http.guard;

import app.tiffin.http.problem.Problems;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses unknown host names. A site that points its own name at this machine (DNS rebinding) still sends that name. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(FilterOrder.HOST)
class HostFilter {

    private final AllowedHosts allowed;

    HostFilter(AllowedHosts allowed) {
        this.allowed = allowed;
    }

    @RequestFilter
    @Nullable
    HttpResponse<?> refuseUnknownHost(HttpRequest<?> request) {
        List<String> hosts = request.getHeaders().getAll(HttpHeaders.HOST);
        if (hosts.size() != 1) {
            return Problems.response(HttpStatus.BAD_REQUEST, "Send a well-formed address and one Host header.");
        }
        if (!allowed.contains(hosts.get(0))) {
            return Problems.response(
                    HttpStatus.MISDIRECTED_REQUEST,
                    "Tiffin does not answer to this host name. If it is yours, add it to TIFFIN_ALLOWED_HOSTS.");
        }
        return null;
    }
}
