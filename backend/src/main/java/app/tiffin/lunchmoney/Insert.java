package app.tiffin.lunchmoney;

import app.tiffin.quota.Pass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * One insert, for which the gate has already given a pass. It is never retried here: only the queue knows when that is
 * safe.
 */
record Insert(ApiCaller api, Pass pass, Runnable onStaleId) implements InsertSlot {

    private static final Pattern NAMES_AN_ID = Pattern.compile("(?i)(account|category|tag)[ _]?ids?\\b");

    @Override
    public InsertOutcome insert(UUID importId, List<NewTransaction> rows, boolean moveBalance, boolean applyRules) {
        InsertJson request = InsertJson.of(importId, rows, moveBalance, applyRules);
        Result<InsertOutcome> result = api.send(
                pass,
                Call.post(
                        "/transactions",
                        request,
                        InsertedJson.class,
                        reply -> reply.outcomeOf(request.transactions())));
        if (result instanceof Result.Succeeded<InsertOutcome> answered) {
            return answered.value();
        }
        if (result instanceof Result.Rejected<InsertOutcome> rejected) {
            return refusal(rejected.error(), rows);
        }
        if (result instanceof Result.BadToken) {
            return new InsertOutcome.Unauthorised();
        }
        return result instanceof Result.Failed<InsertOutcome> failed && failed.mayHaveArrived()
                ? new InsertOutcome.Unknown(failed.serverError())
                : new InsertOutcome.NotTaken();
    }

    private InsertOutcome refusal(ErrorJson error, List<NewTransaction> rows) {
        Map<String, String> reasonByRow = new HashMap<>();
        for (ErrorJson.Detail detail : error.details()) {
            detail.places().stream()
                    .filter(place -> place >= 0 && place < rows.size())
                    .forEach(place -> reasonByRow.putIfAbsent(rows.get(place).externalId(), detail.reason()));
            if (NAMES_AN_ID.matcher(detail.reason()).find()) {
                onStaleId.run();
            }
        }
        return new InsertOutcome.RowsRefused(reasonByRow, error.reason());
    }

    @Override
    public void close() {
        pass.close();
    }
}
