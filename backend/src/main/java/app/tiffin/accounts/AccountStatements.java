package app.tiffin.accounts;

import app.tiffin.accounts.AccountStatement.Standing;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

@JdbcRepository(dialect = Dialect.H2)
public interface AccountStatements extends CrudRepository<AccountStatement, Long> {

    List<AccountStatement> findByImportIdOrderById(UUID importId);

    List<AccountStatement> findByBudgetIdAndStandingOrderById(long budgetId, Standing standing);

    List<AccountStatement> findByBudgetIdAndAccountAndStandingOrderById(
            long budgetId, String account, Standing standing);

    /** Those that have rows in the ledger between two days. */
    @Query("""
            SELECT * FROM account_statement WHERE budget_id = :budgetId AND account = :account
              AND import_id IN (SELECT import_id FROM ledger_row WHERE account = :account AND date BETWEEN :from AND :to)""")
    List<AccountStatement> withRowsBetween(long budgetId, String account, LocalDate from, LocalDate to);

    /** Those of the other previews in an import's bundle. */
    @Query("""
            SELECT * FROM account_statement WHERE standing = 'PLANNED' AND import_id <> :importId
              AND import_id IN (SELECT id FROM statement_import WHERE bundle = :bundle)
            ORDER BY id""")
    List<AccountStatement> plannedBeside(UUID importId, String bundle);

    default List<AccountStatement> imported(long budgetId) {
        return findByBudgetIdAndStandingOrderById(budgetId, Standing.IMPORTED);
    }

    default List<AccountStatement> imported(long budgetId, String account) {
        return findByBudgetIdAndAccountAndStandingOrderById(budgetId, account, Standing.IMPORTED);
    }

    @Query("UPDATE account_statement SET standing = :standing WHERE import_id = :importId")
    void setStanding(UUID importId, Standing standing);

    void updateOnlyInBudget(@Id Long id, List<StrayTransaction> onlyInBudget);

    void updateLastDifference(@Id Long id, BigDecimal lastDifference);

    /** All of an import's that neither cover a period nor have a row in the ledger. */
    @Query("""
            DELETE FROM account_statement WHERE import_id = :importId AND standing <> 'IMPORTED'
              AND NOT EXISTS (SELECT 1 FROM ledger_row WHERE import_id = :importId)""")
    void deleteUnused(UUID importId);
}
