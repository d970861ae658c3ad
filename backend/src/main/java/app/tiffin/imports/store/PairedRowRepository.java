package app.tiffin.imports.store;

import app.tiffin.imports.model.PairedRow;
import app.tiffin.imports.model.RowId;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.util.List;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface PairedRowRepository extends CrudRepository<PairedRow, RowId> {

    @Query("SELECT * FROM paired_row WHERE import_id = :importId")
    List<PairedRow> ofImport(UUID importId);

    @Query("SELECT * FROM paired_row WHERE import_id = :importId AND line BETWEEN :first AND :last AND NOT broken")
    List<PairedRow> between(UUID importId, int first, int last);

    /** The rows of previews whose other leg is a row of this import. */
    @Query("""
    SELECT * FROM paired_row WHERE NOT broken AND kind <> 'BY_HAND' AND BTRIM(CAST((other_leg)."importId" AS VARCHAR), '"') = :other
    AND import_id IN (SELECT id FROM statement_import WHERE status IN ('NEEDS_INPUT', 'READY'))""")
    List<PairedRow> ofPreviewsWith(String other);

    @Query("DELETE FROM paired_row WHERE import_id = :importId AND NOT broken AND kind <> 'BY_HAND'")
    void deleteFound(UUID importId);

    /** Whether another import has sent, or is sending, a row as this transaction's other leg. */
    @Query("""
            SELECT EXISTS (SELECT 1 FROM paired_row p
                JOIN import_row r ON r.import_id = p.import_id AND r.line = p.line
                JOIN statement_import i ON i.id = p.import_id
                WHERE p.other_transaction_id = :transactionId AND NOT p.broken AND p.import_id <> :importId
                    AND (r.fate_status = 'SENT' OR r.fate_status = 'NEW' AND i.status = 'SENDING'))""")
    boolean isPairedElsewhere(long transactionId, UUID importId);

    /** The categories for transfers, as the latest plan saw them. A summary leaves their rows out. */
    @Query("SELECT category_id FROM transfer_category WHERE budget_id = :budgetId")
    List<Long> transferCategories(long budgetId);

    @Query("DELETE FROM transfer_category WHERE budget_id = :budgetId")
    void deleteTransferCategories(long budgetId);

    @Query("INSERT INTO transfer_category (budget_id, category_id) VALUES (:budgetId, :categoryId)")
    void saveTransferCategory(long budgetId, long categoryId);
}
