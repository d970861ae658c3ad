package app.tiffin.lunchmoney;

import app.tiffin.quota.Lane;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Changes or deletes up to 500 transactions. Lunch Money carries out all of a request or none, so this leaves out
 * whatever it objects to and asks again. Where it names no transaction, the request is halved until one is found.
 */
final class BulkWrite {

    /** Why one transaction was not written. */
    record Objection(int status, String reason) {}

    /** More server errors in a row than a few bad transactions explain. */
    private static final int OUTAGE_AFTER_ERRORS = 6;

    private final ApiCaller api;
    private final Lane lane;
    private final Function<List<Long>, Call<Boolean>> request;

    private final Deque<List<Long>> parts = new ArrayDeque<>();
    private final Map<Long, Objection> objections = new HashMap<>();
    private final List<Long> failedAlone = new ArrayList<>();
    private boolean anyWritten;
    private int errorsInARow;

    private BulkWrite(ApiCaller api, Lane lane, Function<List<Long>, Call<Boolean>> request) {
        this.api = api;
        this.lane = lane;
        this.request = request;
    }

    /** @param request must do no harm when it is repeated */
    static Map<Long, Objection> write(
            ApiCaller api, Lane lane, Collection<Long> ids, Function<List<Long>, Call<Boolean>> request) {
        return new BulkWrite(api, lane, request).write(ids.stream().distinct().toList());
    }

    private Map<Long, Objection> write(List<Long> ids) {
        enqueue(ids);
        while (!parts.isEmpty()) {
            List<Long> part = parts.remove();
            Result<Boolean> result =
                    api.attempt(lane, request.apply(part), part.size() == ids.size() ? ApiCaller.ATTEMPTS : 1);
            if (!isAnswered(part, result)) {
                narrowDown(part, result);
            }
        }
        failedAlone.forEach(id -> tryAgainAlone(id, anyWritten || failedAlone.size() == 1));
        return objections;
    }

    private boolean isAnswered(List<Long> part, Result<Boolean> result) {
        if (result instanceof Result.Succeeded) {
            anyWritten = true;
        } else if (result instanceof Result.Rejected<Boolean> rejected) {
            leaveOutRejected(part, rejected);
        } else {
            return false;
        }
        errorsInARow = 0;
        return true;
    }

    private void leaveOutRejected(List<Long> part, Result.Rejected<Boolean> rejected) {
        Map<Long, String> reasons = rejected.error().reasonsFor(part);
        reasons.forEach((id, reason) -> objections.put(id, new Objection(rejected.status(), reason)));
        if (reasons.isEmpty()) {
            halve(part);
        } else {
            enqueue(part.stream().filter(id -> !reasons.containsKey(id)).toList());
        }
    }

    private void narrowDown(List<Long> part, Result<Boolean> failure) {
        if (serverError(failure).isEmpty() || ++errorsInARow == OUTAGE_AFTER_ERRORS) {
            throw ApiCaller.exceptionFor(failure);
        }
        if (part.size() == 1) {
            failedAlone.add(part.get(0));
        } else {
            halve(part);
        }
    }

    /** The transaction is at fault only if it still fails just after another request has succeeded. */
    private void tryAgainAlone(long id, boolean mayBeAtFault) {
        api.fetch(lane, UserJson.ME);
        Result<Boolean> result = api.attempt(lane, request.apply(List.of(id)), ApiCaller.ATTEMPTS);
        if (!isAnswered(List.of(id), result)) {
            ServerError error = serverError(result)
                    .filter(given -> mayBeAtFault || given.endedTheRequest())
                    .orElseThrow(() -> ApiCaller.exceptionFor(result));
            objections.put(id, new Objection(error.status(), error.asLastingFault()));
        }
    }

    private static Optional<ServerError> serverError(Result<?> result) {
        return result instanceof Result.Failed<?> failed ? Optional.ofNullable(failed.serverError()) : Optional.empty();
    }

    private void halve(List<Long> part) {
        enqueue(part.subList(0, part.size() / 2));
        enqueue(part.subList(part.size() / 2, part.size()));
    }

    private void enqueue(List<Long> part) {
        if (!part.isEmpty()) {
            parts.add(part);
        }
    }
}
