package app.tiffin.imports.store;

import app.tiffin.imports.model.BalanceLog;
import app.tiffin.imports.model.Choices;
import app.tiffin.imports.model.Counts;
import app.tiffin.imports.model.Import;
import app.tiffin.imports.model.ImportStatus;
import app.tiffin.imports.model.Preview;
import app.tiffin.imports.model.Refusal;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.H2)
public interface ImportRepository extends CrudRepository<Import, UUID> {

    default Import require(UUID id) {
        return findById(id).orElseThrow(Refusal::noSuchImport);
    }

    @Query("SELECT * FROM statement_import ORDER BY created_at DESC, id LIMIT :limit OFFSET :offset")
    List<Import> newestFirst(int offset, int limit);

    List<Import> findByStatusOrderByCreatedAt(ImportStatus status);

    List<Import> findByBundleOrderByCreatedAt(String bundle);

    /** Those that the queue has work for, in the order of their commits. A stopped one may have batches to settle. */
    @Query("""
            SELECT * FROM statement_import WHERE id IN (
                SELECT id FROM statement_import WHERE status IN ('QUEUED', 'SENDING', 'UNDOING')
                UNION SELECT import_id FROM batch)
            ORDER BY committed_at, created_at, id""")
    List<Import> inQueue();

    List<Import> findByCreatedAtGreaterThanEquals(Instant since);

    List<Import> findByLastSentAtGreaterThanEquals(Instant since);

    void updateStatus(
            @Id UUID id,
            ImportStatus status,
            @Nullable String message,
            @Nullable ImportStatus resumesAs,
            boolean needsToken);

    void updateChoices(@Id UUID id, Choices choices, int revision);

    void updatePreview(@Id UUID id, Preview preview);

    void updateCounts(@Id UUID id, Counts counts, long rowsVersion);

    /** To be called with every change of an import's rows, in the same transaction. */
    default void rowsChanged(UUID id, UnaryOperator<Counts> change) {
        Import anImport = require(id);
        updateCounts(id, change.apply(anImport.counts()), anImport.rowsVersion() + 1);
    }

    void updateBalances(@Id UUID id, BalanceLog balances);

    void updateCommittedAt(@Id UUID id, Instant committedAt);

    void updateLastSentAt(@Id UUID id, Instant lastSentAt);

    void updateLastUnknownAt(@Id UUID id, Instant lastUnknownAt);
}
