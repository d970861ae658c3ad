package app.tiffin.memory;

import app.tiffin.text.Words;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.H2)
public interface AccountLinks extends CrudRepository<AccountLink, Long> {

    Optional<AccountLink> findByBudgetIdAndName(long budgetId, String name);

    default Optional<String> accountFor(long budgetId, String name) {
        return findByBudgetIdAndName(budgetId, Words.fold(name)).map(AccountLink::account);
    }

    default void remember(long budgetId, String name, String account) {
        findByBudgetIdAndName(budgetId, Words.fold(name)).ifPresent(this::delete);
        save(new AccountLink(null, budgetId, Words.fold(name), account));
    }
}
