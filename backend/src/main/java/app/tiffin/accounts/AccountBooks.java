package app.tiffin.accounts;

import static java.util.Objects.requireNonNull;

import app.tiffin.budget.Account;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.H2)
public interface AccountBooks extends CrudRepository<AccountBook, Long> {

    Optional<AccountBook> findByBudgetIdAndAccount(long budgetId, String account);

    List<AccountBook> findByBudgetId(long budgetId);

    /** Makes the account's book if it has none, so it belongs inside a change of the database. */
    default long idOf(long budgetId, String account) {
        return requireNonNull(findByBudgetIdAndAccount(budgetId, account)
                .orElseGet(() ->
                        save(new AccountBook(null, budgetId, account, null, null, false, null, Map.of(), false, null)))
                .id());
    }

    void updateMode(@Id Long id, BalanceMode mode);

    void updateBalance(@Id Long id, BalanceFacts balance);

    void updateSeen(@Id Long id, Account seen);

    @Query("UPDATE account_book SET made_empty = :madeEmpty, moved_in_by = :movedInBy WHERE id = :id")
    void updateOrigin(long id, boolean madeEmpty, @Nullable UUID movedInBy);

    void updateApplyRules(@Id Long id, boolean applyRules);

    void updateMonthEnds(@Id Long id, Map<String, AccountBook.WrittenMonthEnd> monthEnds);
}
