package app.tiffin.http.guard;

import app.tiffin.access.AttemptLimit;
import app.tiffin.access.Caller;
import app.tiffin.access.Keys;
import app.tiffin.access.RateLimits;
import app.tiffin.access.RateLimits.Verdict;
import app.tiffin.http.problem.Problems;
import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ServerFilter;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a key and counts requests: by key, or by address where there is none. The key is looked at first, so that
 * whoever shares an address with a guesser, as everyone does behind a proxy, is never locked out.
 */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(FilterOrder.KEY)
public class KeyFilter {

    /** The request attribute that holds the {@link Caller}. */
    public static final String CALLER = "tiffin.caller";

    private final Keys keys;
    private final RateLimits limits;
    private final ClientAddresses addresses;

    KeyFilter(Keys keys, RateLimits limits, ClientAddresses addresses) {
        this.keys = keys;
        this.limits = limits;
        this.addresses = addresses;
    }

    @RequestFilter
    @ExecuteOn(TaskExecutors.BLOCKING)
    @Nullable
    HttpResponse<?> admit(HttpRequest<?> request) {
        Optional<HttpResponse<?>> refusal = switch (Endpoint.of(request)) {
            case PUBLIC -> count(request, AttemptLimit.OTHER, addressOf(request));
            case PAIRING -> count(request, AttemptLimit.PAIRING, addressOf(request));
            case UPLOAD -> signIn(request, AttemptLimit.UPLOAD);
            case API -> signIn(request, AttemptLimit.OTHER);
        };
        return refusal.orElse(null);
    }

    private Optional<HttpResponse<?>> signIn(HttpRequest<?> request, AttemptLimit attemptLimit) {
        Optional<Caller> caller = BearerKey.of(request).flatMap(keys::identify);
        if (caller.isEmpty()) {
            return count(request, AttemptLimit.FAILED_SIGN_IN, addressOf(request))
                    .or(() -> Optional.of(unauthorised()));
        }
        request.setAttribute(CALLER, caller.get());
        return count(request, attemptLimit, caller.get().id());
    }

    private Optional<HttpResponse<?>> count(HttpRequest<?> request, AttemptLimit attemptLimit, String caller) {
        Verdict verdict = limits.admit(attemptLimit, caller);
        request.setAttribute(RateLimitHeadersFilter.VERDICT, verdict);
        return verdict.allowed() ? Optional.empty() : Optional.of(tooMany(attemptLimit, verdict));
    }

    private String addressOf(HttpRequest<?> request) {
        return addresses.of(
                request.getRemoteAddress().getAddress(), request.getHeaders().getAll("X-Forwarded-For"));
    }

    private static HttpResponse<?> unauthorised() {
        return Problems.response(
                        HttpStatus.UNAUTHORIZED,
                        "The key is missing, wrong or revoked. Pair this browser with a code from \"tiffin pair\","
                                + " or send \"Authorization: Bearer\" and the owner's key.")
                .header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
    }

    private static HttpResponse<?> tooMany(AttemptLimit attemptLimit, Verdict verdict) {
        long seconds = verdict.secondsToReset();
        String what = attemptLimit == AttemptLimit.FAILED_SIGN_IN ? "requests with a missing or wrong key" : "requests";
        return Problems.response(HttpStatus.TOO_MANY_REQUESTS, "Too many " + what + ". Try again in " + seconds + " s.")
                .header(HttpHeaders.RETRY_AFTER, Long.toString(seconds));
    }
}
