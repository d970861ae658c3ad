package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;

@JdbcRepository(dialect = Dialect.H2)
public interface RememberedBalances extends CrudRepository<RememberedBalance, Long> {

    boolean existsByBudgetIdAndAccount(long budgetId, String account);

    void deleteByBudgetIdAndAccount(long budgetId, String account);
}
