package app.tiffin.accounts;

import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface LedgerRows extends CrudRepository<LedgerRow, LedgerRowId> {

    @Query("""
            SELECT * FROM ledger_row WHERE account = :account AND date BETWEEN :from AND :to
            ORDER BY account, date""")
    List<LedgerRow> between(String account, LocalDate from, LocalDate to);

    @Query("SELECT * FROM ledger_row WHERE account = :account AND link = 'SENT'")
    List<LedgerRow> sentTo(String account);

    @Query("SELECT transaction_id FROM ledger_row WHERE import_id = :importId AND account = :account AND link = 'SENT'")
    List<Long> transactionsMadeBy(UUID importId, String account);

    @Query("DELETE FROM ledger_row WHERE import_id = :importId AND link <> 'SENT'")
    void deleteUnsent(UUID importId);
}
