package app.tiffin.sandbox;

import static java.util.stream.Collectors.toMap;

import app.tiffin.budget.MonthEnd;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The balance history of manual accounts. */
final class MonthEndRoutes {

    private static final Pattern OF_ACCOUNT = Pattern.compile("(GET|PUT) /balance_history/manual/(\\d{1,9})");
    private static final Pattern ONE_ENTRY = Pattern.compile("DELETE /balance_history/entries/(\\d{1,18})");

    private final SandboxBudget budget;

    MonthEndRoutes(SandboxBudget budget) {
        this.budget = budget;
    }

    Optional<SandboxResponse> answer(String route, RequestValues body) {
        Matcher entry = ONE_ENTRY.matcher(route);
        if (entry.matches()) {
            long id = Long.parseLong(entry.group(1));
            return budget.accounts.values().stream()
                    .filter(account -> account.monthEnds.values().removeIf(each -> each.id() == id))
                    .findFirst()
                    .map(any -> SandboxResponse.NO_CONTENT);
        }
        Matcher named = OF_ACCOUNT.matcher(route);
        return !named.matches()
                ? Optional.empty()
                : budget.account(Long.parseLong(named.group(2)), false)
                        .map(account -> SandboxResponse.ok(
                                named.group(1).equals("PUT")
                                        ? set(account, body)
                                        : JsonObject.of("balance_history", List.of(toJson(account)))));
    }

    private JsonObject set(SandboxAccount account, RequestValues body) {
        Map<YearMonth, BigDecimal> balances = body.list("balances").stream()
                .map(RequestValues::object)
                .collect(toMap(each -> YearMonth.parse(each.required("month")), each -> each.money("balance")));
        YearMonth now = YearMonth.from(budget.store.now().atZone(ZoneOffset.UTC));
        RequestValues.require(
                !balances.isEmpty() && balances.keySet().stream().allMatch(now::isAfter),
                "balances must be of past months");
        balances.forEach((month, amount) -> account.monthEnds.compute(
                month, (same, old) -> new MonthEnd(old == null ? budget.nextId() : old.id(), amount)));
        return toJson(account);
    }

    private static JsonObject toJson(SandboxAccount account) {
        return JsonObject.of("source", JsonObject.of("type", "manual").with("manual_account_id", account.id))
                .with(
                        "balances",
                        account.monthEnds.entrySet().stream()
                                .map(each -> JsonObject.of("id", each.getValue().id())
                                        .with("type", "historical")
                                        .with("month", each.getKey().toString())
                                        .withMoney("balance", each.getValue().amount())
                                        .with("currency", account.currency))
                                .toList());
    }
}
