package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.Objects;

@JdbcRepository(dialect = Dialect.H2)
public interface KnownLayouts extends CrudRepository<KnownLayout, Long> {

    List<KnownLayout> findByBudgetIdOrderByUsedAtDesc(long budgetId);

    List<KnownLayout> findByBudgetIdAndFingerprintOrderByUsedAtDesc(long budgetId, String fingerprint);

    long deleteByBudgetIdAndId(long budgetId, Long id);

    default void remember(KnownLayout layout) {
        findByBudgetIdAndFingerprintOrderByUsedAtDesc(layout.budgetId(), layout.fingerprint()).stream()
                .filter(known -> Objects.equals(known.account(), layout.account()))
                .forEach(this::delete);
        save(layout);
    }
}
