package app.tiffin.lunchmoney;

import io.micronaut.http.HttpMethod;
import io.micronaut.json.JsonMapper;
import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A request, and what its reply means if all goes well.
 *
 * @param path from the API's root, with its query
 */
record Call<T>(HttpMethod method, String path, @Nullable Object body, Reader<T> reader) {

    interface Reader<T> {
        /** Throws anything at all if the reply is not what it should be. */
        T read(JsonMapper json, byte[] body) throws IOException;
    }

    static <J, T> Call<T> get(String path, Class<J> reply, Function<J, T> meaning) {
        return new Call<>(HttpMethod.GET, path, null, reading(reply, meaning));
    }

    static <J, T> Call<T> post(String path, Object body, Class<J> reply, Function<J, T> meaning) {
        return new Call<>(HttpMethod.POST, path, body, reading(reply, meaning));
    }

    /** For a write whose status says it all. */
    static Call<Boolean> command(HttpMethod method, String path, @Nullable Object body) {
        return new Call<>(method, path, body, (json, reply) -> true);
    }

    private static <J, T> Reader<T> reading(Class<J> type, Function<J, T> meaning) {
        return (json, body) -> meaning.apply(Fields.required(json.readValue(body, type)));
    }
}
