package app.tiffin.lunchmoney;

import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The reply to an insert. Its order is not promised, and a rule may have added the parts of a split. */
@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record InsertedJson(
        @Nullable List<TransactionJson> transactions,
        @Nullable List<Skip> skippedDuplicates) {

    /** Throws unless every row that was sent is accounted for. */
    InsertOutcome outcomeOf(List<InsertJson.NewTransactionJson> sent) {
        Set<String> skipped = new HashSet<>();
        Fields.orNone(skippedDuplicates).forEach(skip -> skipped.add(skip.externalId(sent)));
        Map<String, Long> idByExternalId = new HashMap<>();
        Map<Long, TransactionJson> unnamed = new TreeMap<>();
        for (TransactionJson stored : Fields.required(transactions)) {
            if (stored.splitParentId() != null) {
                continue;
            }
            if (stored.externalId() == null) {
                unnamed.put(Fields.required(stored.id()), stored);
            } else {
                idByExternalId.put(stored.externalId(), Fields.required(stored.id()));
            }
        }
        Map<String, Long> created = new HashMap<>();
        for (InsertJson.NewTransactionJson row : sent) {
            if (!skipped.contains(row.externalId())) {
                Long id = idByExternalId.get(row.externalId());
                created.put(row.externalId(), id == null ? takeByDayAndAmount(row, unnamed) : id);
            }
        }
        return new InsertOutcome.Answered(created, skipped);
    }

    /**
     * The specification says in one place that a synced account keeps no external ids. If so, its rows are known by
     * day and amount; else they would count as lost, and be sent again without end.
     */
    private static long takeByDayAndAmount(InsertJson.NewTransactionJson row, Map<Long, TransactionJson> unnamed) {
        long id = unnamed.entrySet().stream()
                .filter(stored -> stored.getValue().date().equals(row.date()))
                .filter(stored ->
                        Fields.decimal(stored.getValue().amount()).compareTo(Fields.decimal(row.amount())) == 0)
                .findFirst()
                .orElseThrow()
                .getKey();
        unnamed.remove(id);
        return id;
    }

    /** Every field of a skip is optional, so either way of naming the row will do. */
    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record Skip(
            @Nullable Integer requestTransactionsIndex,
            @Nullable Echo requestTransaction) {

        private String externalId(List<InsertJson.NewTransactionJson> sent) {
            String echoed = requestTransaction == null ? null : requestTransaction.externalId();
            return echoed != null
                    ? echoed
                    : sent.get(Fields.required(requestTransactionsIndex)).externalId();
        }
    }

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record Echo(@Nullable String externalId) {}
}
