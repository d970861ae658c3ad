package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
public interface Rules extends CrudRepository<Rule, Long> {

    List<Rule> findByBudgetIdOrderByIdDesc(long budgetId);

    long deleteByBudgetIdAndId(long budgetId, Long id);

    default void forgetCorrection(long budgetId, String merchant) {
        findByBudgetIdOrderByIdDesc(budgetId).stream()
                .filter(rule -> rule.isCorrectionOf(merchant))
                .forEach(this::delete);
    }
}
