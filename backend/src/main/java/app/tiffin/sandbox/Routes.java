package app.tiffin.sandbox;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of the v2 API that Tiffin uses. */
final class Routes {

    private static final Pattern ONE_ACCOUNT = Pattern.compile("(GET|PUT) /manual_accounts/(\\d{1,9})");

    private final SandboxBudget budget;
    private final TransactionRoutes transactions;

    Routes(SandboxBudget budget) {
        this.budget = budget;
        this.transactions = new TransactionRoutes(budget);
    }

    Answer answer(String route, Given query, Given body) {
        synchronized (budget) {
            return switch (route) {
                case "GET /me" -> Answer.ok(me());
                case "GET /manual_accounts" -> Answer.ok(Json.of("manual_accounts", accounts(false)));
                case "GET /plaid_accounts" -> Answer.ok(Json.of("plaid_accounts", accounts(true)));
                case "GET /categories" -> Answer.ok(Json.of("categories", categoryTree()));
                case "GET /tags" ->
                    Answer.ok(Json.of(
                            "tags", budget.tags.keySet().stream().map(this::tag).toList()));
                case "GET /recurring_items" -> Answer.ok(Json.of("recurring_items", bills(query)));
                case "POST /manual_accounts" -> Answer.created(newAccount(body));
                case "POST /categories" -> Answer.created(newCategory(body));
                case "POST /tags" -> Answer.created(newTag(body));
                case "GET /transactions" -> transactions.list(query);
                case "POST /transactions" -> new InsertRoute(budget).insert(body);
                case "DELETE /transactions" -> transactions.delete(body.numbers("ids"));
                default -> oneAccount(route, body);
            };
        }
    }

    private Json me() {
        return Json.of("id", 1)
                .with("name", SandboxBudget.OWNER)
                .with("email", "sandbox@example.com")
                .with("account_id", SandboxBudget.ID)
                .with("budget_name", SandboxBudget.NAME)
                .with("primary_currency", "usd")
                .withNull("api_key_label");
    }

    private List<Json> accounts(boolean synced) {
        return budget.accounts.values().stream()
                .filter(account -> account.isSynced() == synced)
                .map(SandboxAccount::toJson)
                .toList();
    }

    private Answer oneAccount(String route, Given body) {
        Matcher named = ONE_ACCOUNT.matcher(route);
        SandboxAccount account = named.matches()
                ? budget.account(Long.parseLong(named.group(2)), false).orElse(null)
                : null;
        if (account == null) {
            return Answer.error(404, "The sandbox has nothing at " + route);
        }
        return Answer.ok(named.group(1).equals("PUT") ? withBalance(account, body) : account.toJson());
    }

    private Json newAccount(Given body) {
        String name = body.text("name", 45).orElse("");
        return withBalance(
                budget.open(name, body.required("type"), body.text("currency").orElse("usd")), body);
    }

    private Json withBalance(SandboxAccount account, Given body) {
        account.show(body.money("balance"), body.moment("balance_as_of").orElseGet(budget.ledger::now));
        return account.toJson();
    }

    private List<Json> categoryTree() {
        return budget.categories.values().stream()
                .filter(category -> category.groupId() == null)
                .map(category -> category.toJson(budget.categories.values()))
                .toList();
    }

    private Json newCategory(Given body) {
        String name = body.text("name", 100).orElse("");
        return budget.define(new SandboxCategory(budget.nextId(), name, body.flag("is_income"), false, null, false))
                .toJson(List.of());
    }

    private Json newTag(Given body) {
        String name = body.text("name", 100).orElse("");
        budget.defineTag(name);
        return tag(name);
    }

    private Json tag(String name) {
        return Json.of("id", budget.tags.get(name))
                .with("name", name)
                .with("archived", false)
                .withNull("description", "text_color", "background_color", "archived_at")
                .withStamps();
    }

    private List<Json> bills(Given query) {
        LocalDate from = LocalDate.parse(query.required("start_date"));
        LocalDate to = LocalDate.parse(query.required("end_date"));
        return budget.bills.stream()
                .map(bill -> bill.toJson(
                        from,
                        to,
                        budget.ledger
                                .oldestFirst()
                                .filter(row -> Objects.equals(row.recurringId(), bill.id()))
                                .toList()))
                .toList();
    }
}
