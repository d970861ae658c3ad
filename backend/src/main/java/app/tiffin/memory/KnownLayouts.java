package app.tiffin.memory;

import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

@JdbcRepository(dialect = Dialect.H2)
public interface KnownLayouts extends CrudRepository<KnownLayout, Long> {

    List<KnownLayout> findByBudgetIdOrderByUsedAtDesc(long budgetId);

    List<KnownLayout> findByBudgetIdAndFingerprintOrderByUsedAtDesc(long budgetId, String fingerprint);

    long deleteByBudgetIdAndId(long budgetId, Long id);

    /** It replaces the one for the same header and account, and keeps the names that this file did not have. */
    default void remember(KnownLayout layout) {
        Map<String, String> accounts = new HashMap<>();
        forget(layout).forEach(earlier -> accounts.putAll(earlier.accounts()));
        accounts.putAll(layout.accounts());
        save(layout.withAccounts(accounts));
    }

    default List<KnownLayout> forget(KnownLayout layout) {
        List<KnownLayout> same =
                findByBudgetIdAndFingerprintOrderByUsedAtDesc(layout.budgetId(), layout.fingerprint()).stream()
                        .filter(known -> Objects.equals(known.account(), layout.account()))
                        .toList();
        deleteAll(same);
        return same;
    }
}
