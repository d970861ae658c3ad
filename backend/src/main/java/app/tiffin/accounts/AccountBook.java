package app.tiffin.accounts;

import app.tiffin.budget.Account;
import app.tiffin.budget.AccountRef;
import app.tiffin.budget.AccountType;
import app.tiffin.budget.Balance;
import io.micronaut.data.annotation.GeneratedValue;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.MappedEntity;
import io.micronaut.data.annotation.TypeDef;
import io.micronaut.data.model.DataType;
import io.micronaut.serde.annotation.SerdeImport;
import io.micronaut.serde.annotation.Serdeable;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What Tiffin keeps of one account, beside its statements.
 *
 * @param mode null until the user has chosen one
 * @param balance null until Tiffin has read it for an import
 * @param madeEmpty whether the account was created with a balance of zero that nobody has vouched for
 * @param seen the account as it was last read, so that showing it costs no request
 * @param monthEnds those that Tiffin has written, by month
 * @param applyRules whether Lunch Money runs its own rules on new rows, as the user last chose
 * @param movedInBy the import of another app's export that created it with its balance
 */
@MappedEntity
public record AccountBook(
        @Id @GeneratedValue @Nullable Long id,
        long budgetId,
        String account,
        @Nullable BalanceMode mode,
        @TypeDef(type = DataType.JSON) @Nullable BalanceFacts balance,
        boolean madeEmpty,
        @TypeDef(type = DataType.JSON) @Nullable Account seen,
        @TypeDef(type = DataType.JSON) Map<String, WrittenMonthEnd> monthEnds,
        boolean applyRules,
        @Nullable UUID movedInBy) {

    /** What the month had before, if anything, and what Tiffin wrote. That is null while the write may not have landed. */
    @Serdeable
    public record WrittenMonthEnd(
            @Nullable BigDecimal before, @Nullable BigDecimal written) {}

    /** Declares JSON serialisation for types of the {@code budget} package, which may not depend on the framework. */
    @SerdeImport(Account.class)
    @SerdeImport(AccountRef.class)
    @SerdeImport(AccountType.class)
    interface StoredAccountTypes {}

    /** What the balance should be. A zero that nobody has vouched for is nothing to start from, and outranks no statement. */
    public Balance target(BankBalance bank, BalanceFacts facts) {
        if (madeEmpty && bank.startsFromNothing(facts)) {
            return facts.own();
        }
        boolean unvouched = madeEmpty
                && facts.own().amount().signum() == 0
                && facts.ownSince().equals(Instant.EPOCH);
        return unvouched && bank.newestStated().isPresent() ? bank.fromStatements() : bank.target(facts);
    }

    /** Whether nothing gives a balance to start from. A zero is none if the account was made with it, or if it is dated
     * among or after the statements, as that of an account which the user has just made is.
     */
    public boolean lacksAStart(BankBalance bank, LocalDate firstCoveredDay) {
        return balance != null
                && bank.startsFromNothing(balance)
                && (madeEmpty || balance.own().isNewerThan(firstCoveredDay));
    }
}
