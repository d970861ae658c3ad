package app.tiffin.sandbox;

import app.tiffin.budget.AccountType;
import app.tiffin.budget.MonthEnd;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Map;
import java.util.TreeMap;

/** An account. Its balance is kept with money owed as negative, and shown as Lunch Money shows it. */
final class SandboxAccount {

    static final String SYNCED = "depository";

    final long id;
    final String name;
    private final String type;
    final String currency;
    BigDecimal balance = BigDecimal.ZERO;

    /** As Lunch Money shows them. */
    final Map<YearMonth, MonthEnd> monthEnds = new TreeMap<>();

    Instant balanceAsOf = JsonObject.LONG_AGO;

    SandboxAccount(long id, String name, String type, String currency) {
        this.id = id;
        this.name = name;
        this.type = type;
        this.currency = currency;
    }

    boolean isSynced() {
        return type.equals(SYNCED);
    }

    void setShownBalance(BigDecimal shown, Instant asOf) {
        balance = negatedIfOwed(shown);
        balanceAsOf = asOf;
    }

    private BigDecimal negatedIfOwed(BigDecimal amount) {
        return AccountType.of(type).isOwed() ? amount.negate() : amount;
    }

    JsonObject toJson() {
        JsonObject json = JsonObject.of("id", id)
                .with("name", name)
                .with("display_name", name)
                .with("type", type)
                .with("currency", currency)
                .withMoney("balance", negatedIfOwed(balance))
                .with("status", "active");
        return isSynced() ? synced(json) : manual(json);
    }

    private JsonObject manual(JsonObject json) {
        return json.with("balance_as_of", balanceAsOf)
                .with("exclude_from_transactions", false)
                .with("created_by_name", SandboxBudget.OWNER)
                .withNull("institution_name", "subtype", "closed_on", "external_id")
                .withStamps();
    }

    private JsonObject synced(JsonObject json) {
        return json.with("subtype", "checking")
                .with("mask", "0000")
                .with("institution_name", "Sandbox Bank")
                .with("date_linked", "2026-01-01")
                .with("linked_by_name", SandboxBudget.OWNER)
                .with("allow_transaction_modifications", true)
                .with("balance_last_update", balanceAsOf)
                .withNull("plaid_item_id", "limit", "import_start_date", "last_import", "last_fetch")
                .withNull("plaid_last_successful_update");
    }
}
