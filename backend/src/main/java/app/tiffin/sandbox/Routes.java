package app.tiffin.sandbox;

import app.tiffin.budget.CategoryFlags;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of the v2 API that Tiffin uses. */
final class Routes {

    private static final Pattern ONE_ACCOUNT = Pattern.compile("(GET|PUT) /manual_accounts/(\\d{1,9})");

    private static final Pattern ONE_TRANSACTION = Pattern.compile("(GET|PUT) /transactions/(\\d{1,18})");

    private static final Pattern REMOVAL = Pattern.compile("DELETE /(manual_accounts|categories|tags)/(\\d{1,9})");

    private final SandboxBudget budget;
    private final TransactionRoutes transactions;

    Routes(SandboxBudget budget) {
        this.budget = budget;
        this.transactions = new TransactionRoutes(budget);
    }

    SandboxResponse answer(String route, RequestValues query, RequestValues body) {
        synchronized (budget) {
            return switch (route) {
                case "GET /me" -> SandboxResponse.ok(me());
                case "GET /manual_accounts" -> SandboxResponse.ok(JsonObject.of("manual_accounts", accounts(false)));
                case "GET /plaid_accounts" -> SandboxResponse.ok(JsonObject.of("plaid_accounts", accounts(true)));
                case "GET /categories" -> SandboxResponse.ok(JsonObject.of("categories", categoryTree()));
                case "GET /tags" ->
                    SandboxResponse.ok(JsonObject.of(
                            "tags", budget.tags.keySet().stream().map(this::tag).toList()));
                case "GET /recurring_items" -> SandboxResponse.ok(JsonObject.of("recurring_items", bills(query)));
                case "POST /manual_accounts" -> SandboxResponse.created(newAccount(body));
                case "POST /categories" -> SandboxResponse.created(newCategory(body));
                case "POST /tags" -> SandboxResponse.created(newTag(body));
                case "GET /transactions" -> transactions.list(query);
                case "POST /transactions" -> new InsertRoute(budget).insert(body);
                case "DELETE /transactions" -> transactions.delete(body.numbers("ids"));
                case "PUT /transactions" -> new UpdateRoutes(budget).updateAll(body);
                default ->
                    oneTransaction(route, query, body)
                            .or(() -> remove(route))
                            .or(() -> new SplitRoutes(budget).answer(route, body))
                            .or(() -> new MonthEndRoutes(budget).answer(route, body))
                            .orElseGet(() -> oneAccount(route, body));
            };
        }
    }

    private JsonObject me() {
        return JsonObject.of("id", 1)
                .with("name", SandboxBudget.OWNER)
                .with("email", "sandbox@example.com")
                .with("account_id", SandboxBudget.ID)
                .with("budget_name", SandboxBudget.NAME)
                .with("primary_currency", "usd")
                .withNull("api_key_label");
    }

    private List<JsonObject> accounts(boolean synced) {
        return budget.accounts.values().stream()
                .filter(account -> account.isSynced() == synced)
                .map(SandboxAccount::toJson)
                .toList();
    }

    private Optional<SandboxResponse> oneTransaction(String route, RequestValues query, RequestValues body) {
        Matcher named = ONE_TRANSACTION.matcher(route);
        if (!named.matches()) {
            return Optional.empty();
        }
        return budget.store
                .find(Long.parseLong(named.group(2)))
                .map(row -> named.group(1).equals("PUT")
                        ? new UpdateRoutes(budget).updateOne(row.id(), query, body)
                        : SandboxResponse.ok(budget.withChildren(row)));
    }

    /** An account goes with its transactions. Ids are unique across the three kinds. */
    private Optional<SandboxResponse> remove(String route) {
        Matcher named = REMOVAL.matcher(route);
        if (!named.matches()) {
            return Optional.empty();
        }
        long id = Long.parseLong(named.group(2));
        budget.store
                .oldestFirst()
                .filter(row -> budget.accountId(row.account()) == id)
                .toList()
                .forEach(row -> budget.store.remove(row));
        boolean removed = budget.accounts.values().removeIf(account -> account.id == id)
                || budget.categories.values().removeIf(category -> category.id() == id)
                || budget.tags.values().remove(id);
        return removed ? Optional.of(SandboxResponse.NO_CONTENT) : Optional.empty();
    }

    private SandboxResponse oneAccount(String route, RequestValues body) {
        Matcher named = ONE_ACCOUNT.matcher(route);
        SandboxAccount account = named.matches()
                ? budget.account(Long.parseLong(named.group(2)), false).orElse(null)
                : null;
        if (account == null) {
            return SandboxResponse.error(404, "The sandbox has nothing at " + route);
        }
        return SandboxResponse.ok(named.group(1).equals("PUT") ? withBalance(account, body) : account.toJson());
    }

    private JsonObject newAccount(RequestValues body) {
        String name = body.text("name", 45).orElse("");
        return withBalance(
                budget.open(name, body.required("type"), body.text("currency").orElse("usd")), body);
    }

    private JsonObject withBalance(SandboxAccount account, RequestValues body) {
        account.setShownBalance(
                body.money("balance"), body.moment("balance_as_of").orElseGet(budget.store::now));
        return account.toJson();
    }

    private List<JsonObject> categoryTree() {
        return budget.categories.values().stream()
                .filter(category -> category.groupId() == null)
                .map(category -> category.toJson(budget.categories.values()))
                .toList();
    }

    private JsonObject newCategory(RequestValues body) {
        String name = body.text("name", 100).orElse("");
        Optional<SandboxCategory> group = body.number("group_id").map(budget::group);
        CategoryFlags flags = group.map(SandboxCategory::flags)
                .orElse(new CategoryFlags(
                        body.flag("is_income"), body.flag("exclude_from_budget"), body.flag("exclude_from_totals")));
        SandboxCategory created = budget.define(new SandboxCategory(
                budget.nextId(),
                name,
                flags,
                body.flag("is_group"),
                body.number("group_id").orElse(null),
                false));
        body.list("children")
                .forEach(child -> budget.define(new SandboxCategory(
                        budget.nextId(), String.valueOf(child), flags, false, created.id(), false)));
        return created.toJson(budget.categories.values());
    }

    private JsonObject newTag(RequestValues body) {
        String name = body.text("name", 100).orElse("");
        budget.defineTag(name);
        return tag(name);
    }

    private JsonObject tag(String name) {
        return JsonObject.of("id", budget.tags.get(name))
                .with("name", name)
                .with("archived", false)
                .withNull("description", "text_color", "background_color", "archived_at")
                .withStamps();
    }

    private List<JsonObject> bills(RequestValues query) {
        LocalDate from = LocalDate.parse(query.required("start_date"));
        LocalDate to = LocalDate.parse(query.required("end_date"));
        return budget.bills.stream()
                .map(bill -> bill.toJson(
                        from,
                        to,
                        budget.store
                                .oldestFirst()
                                .filter(row -> Objects.equals(row.recurringId(), bill.id()))
                                .toList()))
                .toList();
    }
}
