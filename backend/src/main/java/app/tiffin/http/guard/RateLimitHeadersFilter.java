package app.tiffin.http.guard;

import app.tiffin.access.RateLimits.Verdict;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;

/**
 * Adds headers for what {@link KeyFilter} counted. It is a separate filter because a filter cannot add headers to its
 * own refusals.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(FilterOrder.RATE_LIMIT_HEADERS)
class RateLimitHeadersFilter {

    static final String VERDICT = "tiffin.rateLimit";

    @ResponseFilter
    void announceLimit(HttpRequest<?> request, MutableHttpResponse<?> response) {
        request.getAttribute(VERDICT, Verdict.class)
                .ifPresent(verdict -> response.header("X-RateLimit-Limit", Integer.toString(verdict.limit()))
                        .header("X-RateLimit-Remaining", Integer.toString(verdict.remaining()))
                        .header("X-RateLimit-Reset", Long.toString(verdict.resetEpochSecond())));
    }
}
