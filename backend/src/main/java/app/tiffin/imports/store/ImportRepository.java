package app.tiffin.imports.store;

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
import java.util.Set;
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

    /** For a preview, the imports of its bundle whose new rows will be sent before its own. */
    default Set<UUID> sentBefore(Import preview) {
        String bundle = preview.bundle();
        return bundle == null || preview.committedAt() != null
                ? Set.of()
                : Set.copyOf(aheadInBundle(bundle, preview.createdAt()));
    }

    @Query("""
    SELECT id FROM statement_import WHERE bundle = :bundle
    AND (status IN ('QUEUED', 'SENDING') OR status = 'READY' AND created_at < :createdAt)""")
    List<UUID> aheadInBundle(String bundle, Instant createdAt);

    boolean existsByStatusIn(List<ImportStatus> statuses);

    /** Those that the queue has work for, in the order of their commits. A stopped one may have batches or a balance to settle. The outer join fixes the order of the tables: with IN, H2 would run the union again for each row. */
    @Query("""
    SELECT i.id, status, bundle, through, EXISTS (SELECT 1 FROM batch WHERE import_id = i.id) AS has_batches,
           fresh, sent, to_split, split,
           (SELECT LISTAGG(budget_id || '/' || account, ' ') FROM account_statement WHERE import_id = i.id) AS accounts
    FROM (
        SELECT id FROM statement_import WHERE status IN ('QUEUED', 'SENDING', 'UNDOING')
        UNION SELECT id FROM statement_import WHERE status = 'CANCELLED' AND through
        UNION SELECT import_id FROM batch) queued
    LEFT JOIN statement_import i ON i.id = queued.id
    ORDER BY committed_at, created_at, i.id""")
    List<Turn> inQueue();

    List<Import> findByCreatedAtGreaterThanEquals(Instant since);

    List<Import> findByLastSentAtGreaterThanEquals(Instant since);

    void updateStatus(
            @Id UUID id,
            ImportStatus status,
            @Nullable String message,
            @Nullable ImportStatus resumesAs,
            boolean needsToken);

    /** See {@link Turn#through}. */
    @Query("UPDATE statement_import SET through = :through WHERE id = :id")
    void setThrough(UUID id, boolean through);

    void updateChoices(@Id UUID id, Choices choices, int revision);

    /** Differs whenever any import's rows have changed. */
    @Query("SELECT COALESCE(SUM(rows_version), 0) + COUNT(*) * 1000000007 FROM statement_import")
    long changesOfRows();

    /** Whether an import into the account has been committed, or is being taken back, and has yet to end. */
    @Query("""
    SELECT EXISTS (SELECT 1 FROM account_statement s JOIN statement_import i ON i.id = s.import_id
    WHERE s.budget_id = :budgetId AND s.account = :account AND i.committed_at IS NOT NULL
    AND (i.through OR i.status IN ('QUEUED', 'SENDING', 'PAUSED', 'UNDOING')))""")
    boolean anyUnderWay(long budgetId, String account);

    void updatePreview(@Id UUID id, Preview preview);

    void updateCounts(@Id UUID id, Counts counts, long rowsVersion);

    /** To be called with every change of an import's rows, in the same transaction. The import may have been deleted. */
    default void rowsChanged(UUID id, UnaryOperator<Counts> change) {
        findById(id).ifPresent(owner -> updateCounts(id, change.apply(owner.counts()), owner.rowsVersion() + 1));
    }

    @Query(
            "SELECT * FROM statement_import WHERE bundle = :bundle AND status IN ('NEEDS_INPUT', 'READY') ORDER BY created_at")
    List<Import> previewsOf(String bundle);

    /** The newest for each choice of accounts. */
    @Query("""
    SELECT * FROM statement_import WHERE id IN (
        SELECT ARRAY_AGG(i.id ORDER BY i.created_at DESC)[1] FROM statement_import i JOIN account_statement s ON s.import_id = i.id
        WHERE i.bundle = :bundle AND i.status = 'READY' AND s.source = :fingerprint GROUP BY s.account)
    ORDER BY created_at DESC""")
    List<Import> readyWithLayout(String bundle, String fingerprint);

    void updateCommittedAt(@Id UUID id, Instant committedAt);

    void updateLastSentAt(@Id UUID id, Instant lastSentAt);

    void updateLastUnknownAt(@Id UUID id, Instant lastUnknownAt);
}
