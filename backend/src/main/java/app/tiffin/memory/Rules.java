package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.Optional;

@JdbcRepository(dialect = Dialect.H2)
public interface Rules extends CrudRepository<Rule, Long> {

    List<Rule> findByBudgetIdOrderByIdDesc(long budgetId);

    Optional<Rule> findByBudgetIdAndId(long budgetId, Long id);

    default void forgetCorrection(long budgetId, String merchant) {
        findByBudgetIdOrderByIdDesc(budgetId).stream()
                .filter(rule -> rule.isCorrectionOf(merchant))
                .forEach(this::delete);
    }
}
