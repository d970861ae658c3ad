package app.tiffin.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Changes the amounts, categories and notes of transactions. One that is gone or split fails the whole request. */
record UpdateRoutes(SandboxBudget budget) {

    private static final Set<String> FIELDS = Set.of("id", "amount", "category_id", "notes", "status");

    SandboxResponse updateAll(RequestValues body) {
        List<RequestValues> changes =
                body.list("transactions").stream().map(RequestValues::object).toList();
        RequestValues.require(!changes.isEmpty() && changes.size() <= 500, "transactions must have 1 to 500 items");
        List<JsonObject> faults = new ArrayList<>();
        for (int index = 0; index < changes.size(); index++) {
            Optional<String> fault = fault(idOf(changes.get(index)), changes.get(index));
            if (fault.isPresent()) {
                faults.add(SandboxResponse.fault(fault.get()).with("transaction_index", index));
            }
        }
        if (!faults.isEmpty()) {
            return SandboxResponse.errors(400, faults);
        }
        List<JsonObject> updated = changes.stream()
                .map(change -> update(idOf(change), change, true))
                .toList();
        return SandboxResponse.ok(JsonObject.of("transactions", updated));
    }

    SandboxResponse updateOne(long id, RequestValues query, RequestValues change) {
        boolean moveBalance = query.text("update_balance").isEmpty() || query.flag("update_balance");
        return fault(id, change)
                .map(fault -> SandboxResponse.error(400, fault))
                .orElseGet(() -> SandboxResponse.created(update(id, change, moveBalance)));
    }

    private static long idOf(RequestValues change) {
        return Long.parseLong(change.required("id"));
    }

    private Optional<String> fault(long id, RequestValues change) {
        change.allowOnly(FIELDS);
        if (budget.store.find(id).filter(row -> !budget.store.isSplit(row)).isEmpty()) {
            return Optional.of("The transaction is gone or split.");
        }
        return budget.isAssignable(change.number("category_id").orElse(null))
                ? Optional.empty()
                : Optional.of("category ID does not exist");
    }

    private JsonObject update(long id, RequestValues change, boolean moveBalance) {
        SandboxTransaction row = budget.store.find(id).orElseThrow();
        SandboxTransaction updated = row.updated(
                change.text("amount").isPresent() ? change.money("amount").negate() : row.amount(),
                change.values().containsKey("category_id")
                        ? change.number("category_id").orElse(null)
                        : row.categoryId(),
                change.text("notes").orElse(row.notes()),
                budget.store.now());
        budget.store.replace(row, updated);
        if (moveBalance) {
            budget.moveBalance(row, updated.amount().subtract(row.amount()));
        }
        return budget.toJson(updated);
    }
}
