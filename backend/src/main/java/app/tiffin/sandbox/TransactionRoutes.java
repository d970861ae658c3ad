package app.tiffin.sandbox;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Lists and deletes transactions. */
record TransactionRoutes(SandboxBudget budget) {

    Answer list(Given query) {
        long limit = query.number("limit").orElse(1000L);
        Given.require(limit >= 1 && limit <= 2000, "limit must be from 1 to 2000");
        List<SandboxTransaction> rows = budget.ledger
                .newestFirst()
                .filter(filter(query))
                .skip(query.number("offset").orElse(0L))
                .limit(limit + 1)
                .toList();
        List<Json> page = rows.stream().limit(limit).map(budget::toJson).toList();
        return Answer.ok(Json.of("transactions", page).with("has_more", rows.size() > limit));
    }

    private Predicate<SandboxTransaction> filter(Given query) {
        Given.require(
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
                && (splitParents || !budget.ledger.isSplitParent(row));
    }

    /** All or nothing. */
    Answer delete(List<Long> ids) {
        Given.require(
                !ids.isEmpty() && ids.size() <= 500 && Set.copyOf(ids).size() == ids.size(),
                "ids must be 1 to 500 different numbers");
        List<Json> gone = faults(ids, id -> budget.ledger.find(id).isEmpty(), "id", "There is no such transaction.");
        if (!gone.isEmpty()) {
            return Answer.errors(404, gone);
        }
        List<Json> split = faults(ids, this::isSplit, "transaction_id", "The transaction is split. Unsplit it first.");
        if (!split.isEmpty()) {
            return Answer.errors(400, split);
        }
        ids.forEach(budget::delete);
        return Answer.NO_CONTENT;
    }

    private boolean isSplit(long id) {
        SandboxTransaction row = budget.ledger.find(id).orElseThrow();
        return row.splitParentId() != null || budget.ledger.isSplitParent(row);
    }

    private static List<Json> faults(List<Long> ids, Predicate<Long> faulty, String field, String reason) {
        return ids.stream()
                .filter(faulty)
                .map(id -> Answer.fault(reason).with(field, id).with("ids_index", ids.indexOf(id)))
                .toList();
    }
}
