package app.tiffin.sandbox;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Inserts transactions. One bad row fails them all, and a repeated external id is skipped on manual accounts alone. */
record InsertRoute(SandboxBudget budget) {

    private static final Set<String> OPTIONS = Set.of("transactions", "apply_rules", "skip_balance_update");
    private static final Set<String> FIELDS = Set.of(
            "date",
            "amount",
            "currency",
            "payee",
            "original_name",
            "notes",
            "category_id",
            "recurring_id",
            "tag_ids",
            "manual_account_id",
            "plaid_account_id",
            "status",
            "external_id",
            "custom_metadata");

    SandboxResponse insert(RequestValues body) {
        body.allowOnly(OPTIONS);
        List<?> given = body.list("transactions");
        RequestValues.require(!given.isEmpty() && given.size() <= 500, "transactions must have 1 to 500 items");
        List<SandboxTransaction> rows = new ArrayList<>();
        List<JsonObject> faults = new ArrayList<>();
        Set<String> externalIds = new HashSet<>();
        for (int index = 0; index < given.size(); index++) {
            try {
                SandboxTransaction row = checked(read(RequestValues.object(given.get(index))));
                RequestValues.require(
                        row.externalId() == null || externalIds.add(row.externalId()), "repeats an external ID");
                rows.add(row);
            } catch (IllegalArgumentException | DateTimeException fault) {
                faults.add(SandboxResponse.fault("transactions[" + index + "] " + fault.getMessage())
                        .with("transaction_index", index));
            }
        }
        return faults.isEmpty()
                ? store(rows, given, !body.flag("skip_balance_update"))
                : SandboxResponse.errors(400, faults);
    }

    private SandboxResponse store(List<SandboxTransaction> rows, List<?> given, boolean moveBalance) {
        List<JsonObject> stored = new ArrayList<>();
        List<JsonObject> skipped = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            SandboxTransaction row = rows.get(index);
            Optional<Long> existingId =
                    budget.account(row.account()).isSynced() ? Optional.empty() : budget.store.withSameExternalId(row);
            if (existingId.isPresent()) {
                skipped.add(JsonObject.of("reason", "duplicate_external_id")
                        .with("existing_transaction_id", existingId.get())
                        .with("request_transactions_index", index)
                        .with("request_transaction", given.get(index)));
            } else {
                stored.add(budget.toJson(budget.store.add(row)));
                budget.moveBalance(row, moveBalance ? row.amount() : BigDecimal.ZERO);
            }
        }
        Collections.reverse(stored); // Lunch Money promises no order, so nobody may come to rely on one.
        return SandboxResponse.created(JsonObject.of("transactions", stored).with("skipped_duplicates", skipped));
    }

    private SandboxTransaction read(RequestValues row) {
        row.allowOnly(FIELDS);
        SandboxAccount account = row.number("manual_account_id")
                .flatMap(id -> budget.account(id, false))
                .or(() -> row.number("plaid_account_id").flatMap(id -> budget.account(id, true)))
                .orElseThrow(() -> new IllegalArgumentException("account ID does not exist"));
        String payee = row.text("payee", 140).orElse("[No Payee]");
        Instant now = budget.store.now();
        return new SandboxTransaction(
                budget.store.nextId(),
                account.name,
                LocalDate.parse(row.required("date")),
                row.money("amount").negate(),
                row.text("currency").orElse("usd"),
                payee,
                row.text("original_name").orElse(payee),
                row.text("notes", 349).orElse(null),
                row.number("category_id").orElse(null),
                row.number("recurring_id").orElse(null),
                row.numbers("tag_ids"),
                row.text("external_id", 75).orElse(null),
                row.text("status").filter("reviewed"::equals).isPresent(),
                "api",
                null,
                row.values().get("custom_metadata") instanceof Map<?, ?> metadata ? metadata : null,
                now,
                now);
    }

    private SandboxTransaction checked(SandboxTransaction row) {

        Long billId = row.recurringId();

        RequestValues.require(row.currency().matches("[a-z]{3}"), "currency must be a lower-case ISO 4217 code");
        RequestValues.require(budget.isAssignable(row.categoryId()), "category ID does not exist");
        RequestValues.require(
                billId == null
                        || budget.bills.stream()
                                .anyMatch(bill -> bill.id() == billId
                                        && bill.account().name.equals(row.account())),
                "recurring ID does not exist for this account");
        RequestValues.require(budget.tags.values().containsAll(row.tagIds()), "tag ID does not exist");

        return row;
    }
}
