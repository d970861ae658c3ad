package app.tiffin.lunchmoney;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import com.fasterxml.jackson.annotation.JsonInclude;
import io.micronaut.http.HttpMethod;
import io.micronaut.serde.annotation.Serdeable;
import io.micronaut.serde.config.naming.SnakeCaseStrategy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A manual account. Lunch Money shows money owed on a card or a loan as a positive balance. */
@Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
record ManualAccountJson(
        long id,
        String name,
        @Nullable String displayName,
        @Nullable String institutionName,
        String type,
        String balance,
        @Nullable String balanceAsOf,
        @Nullable String createdAt,
        String currency,
        @Nullable String status,
        @Nullable String closedOn,
        @Nullable Boolean excludeFromTransactions) {

    static final int LONGEST_NAME = 45;

    static final Call<List<Account>> ALL = Call.get(
            "/manual_accounts",
            ManualAccountsJson.class,
            all -> Fields.required(all.manualAccounts()).stream()
                    .map(ManualAccountJson::toAccount)
                    .toList());

    static Call<Account> create(String name, String currency, AccountType type, Balance balance) {
        NewAccountJson creation = new NewAccountJson(
                name,
                type.word(),
                Fields.decimal(type.isOwed() ? balance.amount().negate() : balance.amount()),
                String.valueOf(balance.asOf()),
                currency);
        return Call.post("/manual_accounts", creation, ManualAccountJson.class, ManualAccountJson::toAccount);
    }

    static Call<Boolean> setBalance(Account account, Balance balance) {
        BigDecimal shown = turned(account, balance.amount());
        Instant asOf = balance.asOf();
        NewBalance change = new NewBalance(
                Fields.decimal(shown),
                asOf == null ? null : asOf.truncatedTo(ChronoUnit.MILLIS).toString());
        return Call.command(HttpMethod.PUT, "/manual_accounts/" + account.ref().id(), change);
    }

    /** From Tiffin's sign to Lunch Money's, or back. */
    static BigDecimal turned(Account account, BigDecimal balance) {
        return account.owed() ? balance.negate() : balance;
    }

    private Account toAccount() {
        boolean owed = AccountType.of(type).isOwed();
        BigDecimal shown = Fields.decimal(balance);
        return new Account(
                AccountRef.manual(id),
                Fields.firstGiven(displayName, Fields.required(name)),
                institutionName,
                null,
                Fields.required(currency),
                AccountType.of(type),
                !"closed".equals(status) && closedOn == null && !Boolean.TRUE.equals(excludeFromTransactions),
                new Balance(owed ? shown.negate() : shown, balanceAsOf == null ? null : Fields.moment(balanceAsOf)),
                shown.signum() == 0 && hasItsFirstBalance());
    }

    /** The date of a balance may be a whole day. */
    private boolean hasItsFirstBalance() {
        return balanceAsOf != null
                && createdAt != null
                && Duration.between(Fields.moment(createdAt), Fields.moment(balanceAsOf))
                                .abs()
                                .toDays()
                        == 0;
    }

    @Serdeable.Deserializable(naming = SnakeCaseStrategy.class)
    record ManualAccountsJson(@Nullable List<ManualAccountJson> manualAccounts) {}

    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    record NewAccountJson(String name, String type, String balance, String balanceAsOf, String currency) {}

    @Serdeable.Serializable(naming = SnakeCaseStrategy.class)
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record NewBalance(String balance, @Nullable String balanceAsOf) {}
}
