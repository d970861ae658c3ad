package app.tiffin.lunchmoney;

import app.tiffin.lunchmoney.LunchMoneyException.Refused;
import app.tiffin.lunchmoney.LunchMoneyException.TokenRefused;
import app.tiffin.lunchmoney.LunchMoneyException.Unavailable;
import app.tiffin.quota.Gate;
import app.tiffin.quota.Lane;
import app.tiffin.quota.Pass;
import app.tiffin.quota.QuotaReply;
import io.micronaut.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes calls with one token, through the gate, and tells the gate and the caller how each ended. */
final class ApiCaller {

    static final int ATTEMPTS = 3;

    static final String STOPPING = "Tiffin is stopping.";

    private final Transport transport;
    private final JsonMapper json;
    private final Gate gate;
    private final Token token;
    private volatile @Nullable LunchMoneyException lastFailure;

    ApiCaller(Transport transport, JsonMapper json, Gate gate, Token token) {
        this.transport = transport;
        this.json = json;
        this.gate = gate;
        this.token = token;
    }

    /** For a call that does no harm when it is repeated. */
    <T> T fetch(Lane lane, Call<T> call) {
        return valueOf(attempt(lane, call, ATTEMPTS));
    }

    /** Tries until there is an answer, or so many failures. A 429 is no failure: the gate waits it out. */
    <T> Result<T> attempt(Lane lane, Call<T> call, int attempts) {
        int failures = 0;
        while (true) {
            Result<T> result = send(enter(lane), call);
            boolean again =
                    result instanceof Result.Throttled || (result instanceof Result.Failed && ++failures < attempts);
            if (!again) {
                return result;
            }
        }
    }

    static <T> T valueOf(Result<T> result) {
        if (result instanceof Result.Succeeded<T> answered) {
            return answered.value();
        }
        throw exceptionFor(result);
    }

    static LunchMoneyException exceptionFor(Result<?> result) {
        if (result instanceof Result.Rejected<?> rejected) {
            return new Refused(
                    "Lunch Money refused the request: " + rejected.error().reason());
        }
        return result instanceof Result.Failed<?> failed
                ? new Unavailable(failed.cause())
                : new TokenRefused(Token.REFUSED);
    }

    /** What was wrong with the token or the server at the last request, if anything. */
    Optional<LunchMoneyException> lastFailure() {
        return Optional.ofNullable(lastFailure);
    }

    Pass enter(Lane lane) {
        try {
            return gate.enter(lane)
                    .orElseThrow(() -> new Unavailable(
                            lastFailure().map(Throwable::getMessage).orElse("Lunch Money cannot be reached.")));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new Unavailable(STOPPING);
        }
    }

    /** At most one request, which uses up the pass. */
    <T> Result<T> send(Pass pass, Call<T> call) {
        try (pass) {
            byte[] body = call.body() == null ? null : json.writeValueAsBytes(call.body());
            if (!pass.depart()) {
                return new Result.Throttled<>();
            }
            Result<T> result = exchange(pass, call, body);
            lastFailure =
                    result instanceof Result.Failed || result instanceof Result.BadToken ? exceptionFor(result) : null;
            return result;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return new Result.Failed<>(true, STOPPING);
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private <T> Result<T> exchange(Pass pass, Call<T> call, byte @Nullable [] body) throws InterruptedException {
        try {
            Response response = transport.exchange(call.method(), call.path(), token, body);
            Result<T> result = ResponseReader.of(response, call, json);
            pass.report(quotaReply(response, result));
            return result;
        } catch (Transport.NoResponse failure) {
            pass.report(QuotaReply.NONE);
            return new Result.Failed<>(failure.connected, String.valueOf(failure.getMessage()));
        }
    }

    private static QuotaReply quotaReply(Response response, Result<?> result) {
        if (result instanceof Result.Throttled) {
            String body = new String(response.body(), StandardCharsets.UTF_8);
            return new QuotaReply(QuotaReply.ReplyKind.TOO_MANY_REQUESTS, response.headers(), body);
        }
        return new QuotaReply(
                result instanceof Result.Failed ? QuotaReply.ReplyKind.FAILED : QuotaReply.ReplyKind.ANSWERED,
                response.headers(),
                "");
    }

    /** As {@link #fetch}, but empty for a 404. */
    <T> Optional<T> fetchIfThere(Lane lane, Call<T> call) {
        Result<T> result = attempt(lane, call, ATTEMPTS);
        return result instanceof Result.Rejected<?> rejected && rejected.status() == 404
                ? Optional.empty()
                : Optional.of(valueOf(result));
    }
}
