package app.tiffin.sandbox;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A reviewed recurring item, due each month from its first day on. */
record MonthlyBill(long id, SandboxAccount account, String payee, BigDecimal amount, LocalDate first, long categoryId) {

    JsonObject toJson(LocalDate from, LocalDate to, List<SandboxTransaction> linked) {
        return JsonObject.of("id", id)
                .with("status", "reviewed")
                .with("source", "manual")
                .with("created_by", 1)
                .withNull("description")
                .withStamps()
                .with("transaction_criteria", criteria())
                .with("overrides", JsonObject.of("payee", payee).with("category_id", categoryId))
                .with("matches", matches(from, to, linked));
    }

    private JsonObject criteria() {
        return JsonObject.of("granularity", "month")
                .with("quantity", 1)
                .with("anchor_date", first)
                .with("start_date", first)
                .withNull("end_date")
                .with("payee", payee)
                .withMoney("amount", amount.negate())
                .with("currency", account.currency)
                .with("manual_account_id", account.isSynced() ? null : account.id)
                .with("plaid_account_id", account.isSynced() ? account.id : null);
    }

    private JsonObject matches(LocalDate from, LocalDate to, List<SandboxTransaction> linked) {
        List<LocalDate> due = Stream.iterate(0, months -> months + 1)
                .map(first::plusMonths)
                .dropWhile(from::isAfter)
                .takeWhile(day -> !day.isAfter(to))
                .toList();
        Set<YearMonth> paid =
                linked.stream().map(row -> YearMonth.from(row.date())).collect(Collectors.toSet());
        List<JsonObject> found = linked.stream()
                .filter(row -> !row.date().isBefore(from) && !row.date().isAfter(to))
                .map(row -> JsonObject.of("date", row.date()).with("transaction_id", row.id()))
                .toList();
        return JsonObject.of("request_start_date", from)
                .with("request_end_date", to)
                .with("expected_occurrence_dates", due)
                .with("found_transactions", found)
                .with(
                        "missing_transaction_dates",
                        due.stream()
                                .filter(day -> !paid.contains(YearMonth.from(day)))
                                .toList());
    }
}
