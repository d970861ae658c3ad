package app.tiffin.lunchmoney;

import io.micronaut.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Decides what a response means. */
final class ResponseReader {

    private ResponseReader() {}

    static <T> Result<T> of(Response response, Call<T> call, JsonMapper json) {
        int status = response.status();
        if (response.isSuccess()) {
            return read(response, call, json);
        }
        if (status == 429) {
            return new Result.Throttled<>();
        }
        if (status == 401 || status == 403) {
            return new Result.BadToken<>();
        }
        if (status == 408 || status >= 500) {
            String reason = error(response, json).map(ErrorJson::reason).orElse(null);
            return new Result.Failed<>(
                    true, "Lunch Money is failing (HTTP " + status + ").", new ServerError(status, reason));
        }
        return rejection(response, json)
                .<Result<T>>map(error -> new Result.Rejected<>(status, error))
                .orElseGet(() -> new Result.Failed<>(
                        true, "The answer (HTTP " + status + ") did not come from Lunch Money. Check LUNCHMONEY_URL."));
    }

    /** The parser's message would quote the user's transactions, so it is dropped. */
    private static <T> Result<T> read(Response response, Call<T> call, JsonMapper json) {
        try {
            return new Result.Succeeded<>(call.reader().read(json, response.body()));
        } catch (IOException | RuntimeException unreadable) {
            return new Result.Failed<>(true, "Lunch Money's answer could not be read.");
        }
    }

    /**
     * A redirect or a proxy's "not found" page is not Lunch Money's answer, and trusting it would fail good rows or
     * count rows as deleted. "Bad request" and "too large" are believed from any sender.
     */
    private static Optional<ErrorJson> rejection(Response response, JsonMapper json) {
        int status = response.status();
        Optional<ErrorJson> error = status < 400 ? Optional.empty() : error(response, json);
        return status == 400 || status == 413 || status == 422
                ? error.or(() -> Optional.of(new ErrorJson("HTTP " + status, List.of())))
                : error.filter(given -> !given.details().isEmpty());
    }

    private static Optional<ErrorJson> error(Response response, JsonMapper json) {
        try {
            return Optional.ofNullable(json.readValue(response.body(), ErrorJson.class));
        } catch (IOException | RuntimeException otherShape) {
            return Optional.empty();
        }
    }
}
