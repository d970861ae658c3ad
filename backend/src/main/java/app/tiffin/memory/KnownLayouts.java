package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface KnownLayouts extends CrudRepository<KnownLayout, Long> {

    List<KnownLayout> findByBudgetIdOrderByIdDesc(long budgetId);

    List<KnownLayout> findByBudgetIdAndFingerprintOrderByIdDesc(long budgetId, String fingerprint);

    void deleteByImportId(UUID importId);

    /** The newest record of each header and account, the last used first. */
    default List<KnownLayout> newestOfEach(long budgetId) {
        Set<List<Object>> seen = new HashSet<>();
        return findByBudgetIdOrderByIdDesc(budgetId).stream()
                .filter(layout -> seen.add(layout.key()))
                .toList();
    }

    /** Deletes every record of that one's header and account, and returns how many there were. */
    default long forget(long budgetId, Long id) {
        return findById(id)
                .filter(layout -> layout.budgetId() == budgetId)
                .map(this::forget)
                .orElse(0);
    }

    private int forget(KnownLayout layout) {
        List<KnownLayout> same =
                findByBudgetIdAndFingerprintOrderByIdDesc(layout.budgetId(), layout.fingerprint()).stream()
                        .filter(known -> known.key().equals(layout.key()))
                        .toList();
        deleteAll(same);
        return same.size();
    }
}
