package app.tiffin.imports.store;

import static java.util.stream.Collectors.toSet;

import app.tiffin.imports.model.Batch;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface BatchRepository extends CrudRepository<Batch, Long> {

    List<Batch> findByImportIdOrderById(UUID importId);

    List<Batch> findByState(Batch.State state);

    @Query("SELECT * FROM batch WHERE import_id = :importId AND state = :state ORDER BY id LIMIT 1")
    Optional<Batch> first(UUID importId, Batch.State state);

    List<Batch> findByImportIdAndStateInOrderById(UUID importId, Collection<Batch.State> states);

    boolean existsByImportIdAndStateNotEquals(UUID importId, Batch.State state);

    boolean existsByImportId(UUID importId);

    boolean existsByImportIdAndState(UUID importId, Batch.State state);

    /** The lines that the queue holds, and that nothing else may change. */
    default Set<Integer> linesOf(UUID importId) {
        return findByImportIdOrderById(importId).stream()
                .flatMap(batch -> batch.lines().stream())
                .collect(toSet());
    }
}
