package app.tiffin.sandbox;

import static app.tiffin.sandbox.SandboxBudget.CHECKING;
import static app.tiffin.sandbox.SandboxBudget.CREDIT_CARD;
import static app.tiffin.sandbox.SandboxBudget.GIROKONTO;
import static app.tiffin.sandbox.SandboxBudget.SAVINGS;

import app.tiffin.budget.CategoryFlags;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;

/** A made-up household's budget, with three months of history before the samples begin in September 2026. */
final class SampleBudget {

    private static final List<YearMonth> MONTHS =
            List.of(YearMonth.of(2026, 6), YearMonth.of(2026, 7), YearMonth.of(2026, 8));
    private static final Instant CLOSE = Instant.parse("2026-09-30T00:00:00Z");

    private final SandboxBudget budget;

    private SampleBudget(SandboxBudget budget) {
        this.budget = budget;
    }

    static void addTo(SandboxBudget budget) {
        SampleBudget samples = new SampleBudget(budget);
        samples.categories();
        samples.bills();
        samples.habits();
        samples.balances();
    }

    private void categories() {
        budget.addGroup("Food", "🛒 Groceries", "🍽️ Restaurants", "☕ Coffee Shops");
        budget.addGroup("Home", "🏠 Rent", "💡 Utilities", "📶 Internet & Phone", "🔨 Home Improvement");
        budget.addGroup("Getting Around", "⛽ Gas", "🚌 Public Transit", "🚕 Rideshare & Taxi");
        budget.addGroup("Fun", "🎬 Entertainment", "📺 Subscriptions", "✈️ Travel");
        for (String name : List.of(
                "🛍️ Shopping",
                "💊 Health",
                "💇 Personal Care",
                "🐾 Pet Care",
                "🎁 Gifts & Charity",
                "🏋️ Fitness",
                "🛡️ Insurance",
                "🏦 Bank Fees",
                "💵 Cash")) {
            budget.addCategory(name);
        }
        budget.addCategory("🔁 Payment, Transfer", CategoryFlags.TRANSFER);
        for (String name : List.of("💰 Paycheck", "📈 Interest")) {
            budget.addCategory(name, CategoryFlags.INCOME);
        }
        budget.addArchivedCategory("💍 Wedding");
    }

    private void bills() {
        bill(CHECKING, 1, "Cedar Court Apartments", "-1650.00", "🏠 Rent");
        bill(CHECKING, 10, "Geico", "-118.40", "🛡️ Insurance");
        bill(CHECKING, 12, "Netflix", "-17.99", "📺 Subscriptions");
        bill(CREDIT_CARD, 3, "Spotify", "-11.99", "📺 Subscriptions");
        // The sample card statement lacks this one.
        bill(CREDIT_CARD, 15, "Rose City Courier", "-12.00", "📺 Subscriptions");
    }

    private void bill(String account, int day, String payee, String amount, String category) {
        budget.addMonthlyBill(account, MONTHS.get(0).atDay(day).toString(), payee, amount, category);
        monthly(account, day, payee, category, amount, amount, amount);
    }

    private void habits() {
        monthly(CHECKING, 1, "Northwind Labs", "💰 Paycheck", "2384.62", "2384.62", "2384.62");
        monthly(CHECKING, 5, "Portland General Electric", "💡 Utilities", "-91.17", "-97.52", "-86.04");
        monthly(CHECKING, 6, "Trader Joe's", "🛒 Groceries", "-58.12", "-71.40", "-64.93");
        monthly(CHECKING, 9, "Alder Street Bakery", "☕ Coffee Shops", "-11.20", "-7.85", "-14.10");
        monthly(CHECKING, 11, "Costco", "🛒 Groceries", "-148.66", "-171.09", "-139.25");
        monthly(CHECKING, 15, "Northwind Labs", "💰 Paycheck", "2384.62", "2384.62", "2384.62");
        monthly(CHECKING, 20, "Maple Lane Dry Cleaners", "💇 Personal Care", "-19.50", "-27.00", "-22.25");
        monthly(CREDIT_CARD, 8, "Hawthorne Barber Shop", "💇 Personal Care", "-31.00", "-31.00", "-33.50");
        monthly(CREDIT_CARD, 18, "Lantern Sushi Bar", "🍽️ Restaurants", "-49.80", "-61.35", "-57.20");
        monthly(SAVINGS, 28, "Interest", "📈 Interest", "24.10", "24.61", "25.02");
        monthly(GIROKONTO, 1, "Hausverwaltung Rheinblick", "🏠 Rent", "-890.00", "-890.00", "-890.00");
        // Typed in by hand; the sample checking statement has this amount on this day, under the shop's name.
        budget.add(CHECKING, "2026-10-16", "Birthday present", "-68.27", "🎁 Gifts & Charity");
        // Typed in twice; the sample card statement has it once.
        budget.add(CREDIT_CARD, "2026-10-25", "Regal Cinemas", "-34.59", "🎬 Entertainment");
        budget.add(CREDIT_CARD, "2026-10-25", "Regal Cinemas", "-34.59", "🎬 Entertainment");
    }

    private void monthly(String account, int day, String payee, String category, String... amounts) {
        for (int month = 0; month < MONTHS.size(); month++) {
            budget.add(account, MONTHS.get(month).atDay(day).toString(), payee, amounts[month], category);
        }
    }

    private void balances() {
        budget.account(CHECKING).setShownBalance(new BigDecimal("3120.44"), CLOSE);
        budget.account(CREDIT_CARD).setShownBalance(new BigDecimal("742.18"), CLOSE);
        budget.account(SAVINGS).setShownBalance(new BigDecimal("8000.00"), CLOSE);
        budget.account(GIROKONTO).setShownBalance(new BigDecimal("2481.07"), CLOSE);
    }
}
