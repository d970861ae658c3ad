package app.tiffin.sandbox;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Lists and deletes transactions. */
record TransactionRoutes(SandboxBudget budget) {

    SandboxResponse list(RequestValues query) {
        long limit = query.number("limit").orElse(1000L);
        RequestValues.require(limit >= 1 && limit <= 2000, "limit must be from 1 to 2000");
        List<SandboxTransaction> rows = budget.store
                .newestFirst()
                .filter(filter(query))
                .skip(query.number("offset").orElse(0L))
                .limit(limit + 1)
                .toList();
        List<JsonObject> page = rows.stream()
                .limit(limit)
                .map(row -> query.flag("include_metadata")
                        ? budget.toJson(row).with("custom_metadata", row.metadata())
                        : budget.toJson(row))
                .toList();
        return SandboxResponse.ok(JsonObject.of("transactions", page).with("has_more", rows.size() > limit));
    }

    private Predicate<SandboxTransaction> filter(RequestValues query) {
        RequestValues.require(
                query.text("start_date").isPresent() == query.text("end_date").isPresent(),
                "start_date and end_date must be given together");
        LocalDate from = query.day("start_date").orElse(LocalDate.MIN);
        LocalDate to = query.day("end_date").orElse(LocalDate.MAX);
        Instant since = query.moment("updated_since").orElse(Instant.MIN);
        Optional<Long> accountId = query.number("manual_account_id").or(() -> query.number("plaid_account_id"));
        boolean splitParents = query.flag("include_split_parents");
        return row -> !row.date().isBefore(from)
                && !row.date().isAfter(to)
                && row.updatedAt().isAfter(since)
                && (accountId.isEmpty() || accountId.get() == budget.account(row.account()).id)
                && (splitParents || !budget.store.isSplitParent(row));
    }

    /** All or nothing. */
    SandboxResponse delete(List<Long> ids) {
        RequestValues.require(
                !ids.isEmpty() && ids.size() <= 500 && Set.copyOf(ids).size() == ids.size(),
                "ids must be 1 to 500 different numbers");
        List<JsonObject> gone =
                faults(ids, id -> budget.store.find(id).isEmpty(), "id", "There is no such transaction.");
        if (!gone.isEmpty()) {
            return SandboxResponse.errors(404, gone);
        }
        List<JsonObject> split =
                faults(ids, this::isSplit, "transaction_id", "The transaction is split. Unsplit it first.");
        if (!split.isEmpty()) {
            return SandboxResponse.errors(400, split);
        }
        ids.forEach(budget::delete);
        return SandboxResponse.NO_CONTENT;
    }

    private boolean isSplit(long id) {
        return budget.store.isSplit(budget.store.find(id).orElseThrow());
    }

    private static List<JsonObject> faults(List<Long> ids, Predicate<Long> faulty, String field, String reason) {
        return ids.stream()
                .filter(faulty)
                .map(id -> SandboxResponse.fault(reason).with(field, id).with("ids_index", ids.indexOf(id)))
                .toList();
    }
}
