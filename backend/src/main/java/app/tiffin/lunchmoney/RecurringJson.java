package app.tiffin.lunchmoney;

import app.tiffin.budget.AccountRef;
import app.tiffin.budget.RecurringItem;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record RecurringJson(
        long id,
        @Nullable String description,
        @Nullable String status,
        Criteria transactionCriteria,
        @Nullable Overrides overrides,
        @Nullable MatchesJson matches) {

    static Call<List<RecurringItem>> reviewed(LocalDate from, LocalDate to) {
        return Call.get(
                "/recurring_items?start_date=" + from + "&end_date=" + to,
                RecurringItemsJson.class,
                all -> Fields.required(all.recurringItems()).stream()
                        .filter(item -> "reviewed".equals(item.status))
                        .map(RecurringJson::toItem)
                        .toList());
    }

    private RecurringItem toItem() {
        Overrides applied = Objects.requireNonNullElse(overrides, new Overrides(null, null));
        MatchesJson found = Objects.requireNonNullElse(matches, new MatchesJson(null, null));
        String sought = transactionCriteria.payee();
        String shown =
                Fields.firstGiven(applied.payee(), Fields.firstGiven(sought, Fields.firstGiven(description, "")));
        return new RecurringItem(
                id,
                shown,
                Fields.firstGiven(sought, shown),
                Fields.decimal(transactionCriteria.amount()).negate(),
                Fields.required(transactionCriteria.currency()),
                transactionCriteria.account(),
                applied.categoryId(),
                days(found.expectedOccurrenceDates()),
                days(found.missingTransactionDates()));
    }

    private static List<LocalDate> days(@Nullable List<String> texts) {
        return Fields.orNone(texts).stream().map(LocalDate::parse).toList();
    }

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record Criteria(
            @Nullable String payee,
            String amount,
            String currency,
            @Nullable Long manualAccountId,
            @Nullable Long plaidAccountId) {

        @Nullable
        AccountRef account() {
            if (manualAccountId != null) {
                return AccountRef.manual(manualAccountId);
            }
            return plaidAccountId == null ? null : AccountRef.plaid(plaidAccountId);
        }
    }

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record Overrides(@Nullable String payee, @Nullable Long categoryId) {}

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record MatchesJson(
            @Nullable List<String> expectedOccurrenceDates,
            @Nullable List<String> missingTransactionDates) {}

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record RecurringItemsJson(@Nullable List<RecurringJson> recurringItems) {}
}
