package app.tiffin.lunchmoney;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.Account;
import app.tiffin.budget.MonthEnd;
import io.micronaut.http.HttpMethod;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A manual account's month-ends, which feed the Net Worth page. Like a balance, each shows money owed as positive. */
@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record BalanceHistoryJson(@Nullable List<AccountHistoryJson> balanceHistory) {

    static Call<Map<YearMonth, MonthEnd>> of(Account account) {
        return Call.get(
                pathOf(account),
                BalanceHistoryJson.class,
                all -> Fields.required(all.balanceHistory()).stream()
                        .flatMap(each -> Fields.orNone(each.balances()).stream())
                        .filter(entry -> entry.id() != null && entry.month() != null)
                        .collect(toMap(
                                entry -> YearMonth.parse(entry.month()),
                                entry -> new MonthEnd(
                                        Fields.required(entry.id()),
                                        ManualAccountJson.turned(account, Fields.decimal(entry.balance()))),
                                (one, again) -> one)));
    }

    static Call<Boolean> set(Account account, Map<YearMonth, BigDecimal> balances) {
        return Call.command(
                HttpMethod.PUT,
                pathOf(account),
                new NewMonthEnds(balances.entrySet().stream()
                        .map(each -> new NewMonthEnd(
                                each.getKey().toString(),
                                Fields.decimal(ManualAccountJson.turned(account, each.getValue()))))
                        .toList()));
    }

    static Call<Boolean> delete(MonthEnd entry) {
        return Call.command(HttpMethod.DELETE, "/balance_history/entries/" + entry.id(), null);
    }

    private static String pathOf(Account account) {
        return "/balance_history/manual/" + account.ref().id();
    }

    @Serdeable.Deserializable
    record AccountHistoryJson(@Nullable List<MonthEndJson> balances) {}

    /** The current month's has no id. */
    @Serdeable.Deserializable
    record MonthEndJson(@Nullable Long id, @Nullable String month, String balance) {}

    @Serdeable.Serializable
    record NewMonthEnds(List<NewMonthEnd> balances) {}

    @Serdeable.Serializable
    record NewMonthEnd(String month, String balance) {}
}
