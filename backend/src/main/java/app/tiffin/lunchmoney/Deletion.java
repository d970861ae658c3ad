package app.tiffin.lunchmoney;

import app.tiffin.quota.Lane;
import io.micronaut.http.HttpMethod;
import io.micronaut.serde.annotation.Serdeable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Lunch Money deletes all of a request or none, so this leaves out whatever it objects to and asks again. */
record Deletion(Api api, Lane lane) {

    /** Returns those that are still there, each with the reason. */
    Map<Long, String> delete(List<Long> ids) {
        Map<Long, String> kept = new HashMap<>();
        delete(ids.stream().distinct().toList(), kept);
        return kept;
    }

    private void delete(List<Long> all, Map<Long, String> kept) {
        List<Long> ids = all;
        while (!ids.isEmpty()) {
            Call<Boolean> call = Call.command(HttpMethod.DELETE, "/transactions", new Ids(ids));
            Result<Boolean> result = api.attempt(lane, call, Api.ATTEMPTS);
            if (result instanceof Result.Answered) {
                return;
            }
            if (!(result instanceof Result.Rejected<Boolean> rejected)) {
                throw Api.exceptionFor(result);
            }
            Map<Long, String> objections = objections(rejected.error(), ids);
            if (objections.isEmpty()) {
                delete(ids.subList(0, ids.size() / 2), kept);
                ids = ids.subList(ids.size() / 2, ids.size());
            } else {
                boolean alreadyGone = rejected.status() == 404;
                kept.putAll(alreadyGone ? Map.of() : objections);
                ids = ids.stream().filter(id -> !objections.containsKey(id)).toList();
            }
        }
    }

    private static Map<Long, String> objections(ErrorJson error, List<Long> ids) {
        if (ids.size() == 1) {
            return Map.of(ids.get(0), error.reason());
        }
        Map<Long, String> objections = new HashMap<>();
        for (ErrorJson.Detail detail : error.details()) {
            Stream<Long> byPlace = detail.places().stream()
                    .filter(place -> place >= 0 && place < ids.size())
                    .map(ids::get);
            Stream.concat(Stream.of(detail.transactionId(), detail.id()).filter(Objects::nonNull), byPlace)
                    .filter(ids::contains)
                    .findFirst()
                    .ifPresent(id -> objections.putIfAbsent(id, detail.reason()));
        }
        return objections;
    }

    @Serdeable.Serializable
    record Ids(List<Long> ids) {}
}
