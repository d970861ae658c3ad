package app.tiffin.sandbox;

import static app.tiffin.sandbox.SandboxBudget.CHECKING;
import static app.tiffin.sandbox.SandboxBudget.CREDIT_CARD;
import static app.tiffin.sandbox.SandboxBudget.GIROKONTO;
import static app.tiffin.sandbox.SandboxBudget.SAVINGS;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;

/** A made-up household's budget as it stood at the end of September 2026, just before the samples begin. */
final class Furniture {

    private static final List<YearMonth> MONTHS =
            List.of(YearMonth.of(2026, 7), YearMonth.of(2026, 8), YearMonth.of(2026, 9));
    private static final Instant CLOSE = Instant.parse("2026-09-30T00:00:00Z");

    private final SandboxBudget budget;

    private Furniture(SandboxBudget budget) {
        this.budget = budget;
    }

    static void putIn(SandboxBudget budget) {
        Furniture furniture = new Furniture(budget);
        furniture.categories();
        furniture.bills();
        furniture.habits();
        furniture.balances();
    }

    private void categories() {
        group("Food", "🛒 Groceries", "🍽️ Restaurants", "☕ Coffee Shops");
        group("Home", "🏠 Rent", "💡 Utilities", "📶 Internet & Phone", "🔨 Home Improvement");
        group("Getting Around", "⛽ Gas", "🚌 Public Transit", "🚕 Rideshare & Taxi");
        group("Fun", "🎬 Entertainment", "📺 Subscriptions", "✈️ Travel");
        for (String name : List.of(
                "🛍️ Shopping",
                "💊 Health",
                "🏋️ Fitness",
                "🛡️ Insurance",
                "🏦 Bank Fees",
                "💵 Cash",
                "🔁 Payment, Transfer")) {
            budget.addCategory(name);
        }
        for (String name : List.of("💰 Paycheck", "📈 Interest")) {
            budget.define(new SandboxCategory(budget.nextId(), name, true, false, null, false));
        }
        budget.define(new SandboxCategory(budget.nextId(), "💍 Wedding", false, false, null, true));
    }

    private void group(String name, String... members) {
        long id = budget.define(new SandboxCategory(budget.nextId(), name, false, true, null, false))
                .id();
        for (String member : members) {
            budget.define(new SandboxCategory(budget.nextId(), member, false, false, id, false));
        }
    }

    private void bills() {
        bill(CREDIT_CARD, 7, "Netflix", "-15.49", "📺 Subscriptions");
    }

    private void bill(String account, int day, String payee, String amount, String category) {
        budget.addMonthlyBill(account, MONTHS.get(0).atDay(day).toString(), payee, amount, category);
        monthly(account, day, payee, category, amount, amount, amount);
    }

    private void habits() {
        monthly(CHECKING, 6, "Trader Joe's", "🛒 Groceries", "-58.12", "-71.40", "-64.93");
    }

    private void monthly(String account, int day, String payee, String category, String... amounts) {
        for (int month = 0; month < MONTHS.size(); month++) {
            budget.add(account, MONTHS.get(month).atDay(day).toString(), payee, amounts[month], category);
        }
    }

    private void balances() {
        budget.account(CHECKING).show(new BigDecimal("3200.00"), CLOSE);
        budget.account(CREDIT_CARD).show(new BigDecimal("640.00"), CLOSE);
        budget.account(SAVINGS).show(new BigDecimal("8000.00"), CLOSE);
        budget.account(GIROKONTO).show(new BigDecimal("1500.00"), CLOSE);
    }
}
