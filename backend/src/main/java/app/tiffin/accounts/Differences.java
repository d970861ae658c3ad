package app.tiffin.accounts;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.Set;

@JdbcRepository(dialect = Dialect.H2)
public interface Differences extends CrudRepository<Difference, String> {

    List<Difference> findByBudgetIdAndAccountOrderByDate(long budgetId, String account);

    @Query("SELECT id FROM accepted_difference")
    Set<String> accepted();

    @Query(
            "INSERT INTO accepted_difference SELECT :key WHERE NOT EXISTS (SELECT 1 FROM accepted_difference WHERE id = :key)")
    void accept(String key);

    @Query("DELETE FROM accepted_difference WHERE id = :key")
    void reopen(String key);
}
