package app.tiffin.imports.ledger;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
interface DisplacedRepository extends CrudRepository<DisplacedTransaction, Long> {

    List<DisplacedTransaction> findByBudgetId(long budgetId);

    void deleteByIdIn(List<Long> ids);
}
