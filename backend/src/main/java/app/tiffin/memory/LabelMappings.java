package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;

@JdbcRepository(dialect = Dialect.H2)
public interface LabelMappings extends CrudRepository<LabelMapping, Long> {

    List<LabelMapping> findByBudgetIdOrderByLabel(long budgetId);

    long deleteByBudgetIdAndId(long budgetId, Long id);

    default LabelMapping remember(LabelMapping mapping) {
        findByBudgetIdOrderByLabel(mapping.budgetId()).stream()
                .filter(known -> LabelMapping.key(known.label()).equals(LabelMapping.key(mapping.label())))
                .forEach(this::delete);
        return save(mapping);
    }
}
