package app.tiffin.imports.store;

import app.tiffin.imports.model.Amendment;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface AmendmentRepository extends CrudRepository<Amendment, Long> {

    List<Amendment> findByTransactionId(long transactionId);

    List<Amendment> findByImportIdAndStageInOrderById(UUID importId, Collection<Amendment.Stage> stages);

    @Query("SELECT transaction_id FROM amendment WHERE deleted IS NOT NULL AND stage = 'APPLIED'")
    Set<Long> deletedByFixes();
}
