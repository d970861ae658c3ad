package app.tiffin.lunchmoney;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An account that Plaid syncs. Banks leave out more than the specification admits, so little is required. */
@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record SyncedAccountJson(
        long id,
        String name,
        @Nullable String displayName,
        @Nullable String institutionName,
        @Nullable String mask,
        @Nullable String type,
        @Nullable String balance,
        @Nullable String balanceLastUpdate,
        @Nullable String currency,
        @Nullable String status,
        @Nullable Boolean allowTransactionModifications) {

    static Call<List<Account>> all(String budgetCurrency) {
        return Call.get(
                "/plaid_accounts",
                SyncedAccountsJson.class,
                all -> Fields.required(all.plaidAccounts()).stream()
                        .map(account -> account.toAccount(budgetCurrency))
                        .toList());
    }

    private Account toAccount(String budgetCurrency) {
        boolean owed = AccountType.of(type).isOwed();
        BigDecimal shown = Fields.decimal(Fields.firstGiven(balance, "0"));
        return new Account(
                AccountRef.plaid(id),
                Fields.firstGiven(displayName, Fields.required(name)),
                institutionName,
                mask,
                Fields.firstGiven(currency, budgetCurrency),
                AccountType.of(type),
                Boolean.TRUE.equals(allowTransactionModifications) && !"closed".equals(status),
                new Balance(
                        owed ? shown.negate() : shown,
                        balanceLastUpdate == null ? null : Fields.moment(balanceLastUpdate)));
    }

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record SyncedAccountsJson(@Nullable List<SyncedAccountJson> plaidAccounts) {}
}
