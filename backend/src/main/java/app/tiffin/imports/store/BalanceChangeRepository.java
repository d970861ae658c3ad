package app.tiffin.imports.store;

import app.tiffin.budget.Balance;
import app.tiffin.imports.model.BalanceChange;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.GenericRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
public interface BalanceChangeRepository extends GenericRepository<BalanceChange, Long> {

    BalanceChange save(BalanceChange change);

    List<BalanceChange> findByBudgetIdAndAccountOrderById(long budgetId, String account);

    void updateReplaced(@Id Long id, Balance replaced);
}
