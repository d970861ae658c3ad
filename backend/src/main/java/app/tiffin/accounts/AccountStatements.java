package app.tiffin.accounts;

import app.tiffin.accounts.AccountStatement.Standing;
import io.micronaut.data.annotation.Id;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@JdbcRepository(dialect = Dialect.H2)
public interface AccountStatements extends CrudRepository<AccountStatement, Long> {

    List<AccountStatement> findByImportIdOrderById(UUID importId);

    List<AccountStatement> findByBudgetIdAndStandingOrderById(long budgetId, Standing standing);

    List<AccountStatement> findByBudgetIdAndAccountAndStandingOrderById(
            long budgetId, String account, Standing standing);

    Optional<AccountStatement> findByImportIdAndAccount(UUID importId, String account);

    @Query("""
    SELECT * FROM account_statement WHERE budget_id = :budgetId AND account = :account
    AND facts_last_day >= :from AND facts_first_day <= :to ORDER BY id""")
    List<AccountStatement> overlapping(long budgetId, String account, LocalDate from, LocalDate to);

    /** Those of an import, and of the others of its bundle that are in the queue. */
    @Query("""
    SELECT * FROM account_statement WHERE import_id IN (
        SELECT id FROM statement_import WHERE bundle = :bundle AND (through OR status IN ('QUEUED', 'SENDING', 'UNDOING'))
        UNION SELECT id FROM statement_import WHERE id = :importId)""")
    List<AccountStatement> queuedWith(UUID importId, @Nullable String bundle);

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

    List<AccountStatement> findByBudgetIdAndAccountAndCommittedAtIsNotNullOrderById(long budgetId, String account);

    default List<AccountStatement> committed(long budgetId, String account) {
        return findByBudgetIdAndAccountAndCommittedAtIsNotNullOrderById(budgetId, account);
    }

    @Query(
            "SELECT import_id FROM account_statement WHERE budget_id = :budgetId AND account = :account AND committed_at IS NOT NULL")
    List<UUID> importIds(long budgetId, String account);

    /** Whether Lunch Money is to move the account's balance by the import's rows. */
    default boolean adjusts(UUID importId, String account) {
        return findByImportIdAndAccount(importId, account)
                .filter(each -> each.balanceMode() == BalanceMode.ADJUST)
                .isPresent();
    }

    @Query("UPDATE account_statement SET changed_by_user = :sum WHERE id = :id")
    void updateChangedByUser(long id, BigDecimal sum);

    void updateOnlyInBudget(@Id Long id, List<StrayTransaction> onlyInBudget);

    @Query("UPDATE account_statement SET balance_after = :balance WHERE import_id = :importId AND account = :account")
    void setBalanceAfter(UUID importId, String account, @Nullable BigDecimal balance);

    @Query("""
    UPDATE account_statement SET audited_at = :at WHERE budget_id = :budgetId AND account = :account
    AND standing = 'IMPORTED' AND facts_first_day >= :from AND facts_last_day <= :to""")
    void markAudited(long budgetId, String account, LocalDate from, LocalDate to, Instant at);

    /** For an import that leaves before its end has audited it. Until the next check, its accounts do not agree. */
    @Query(
            "UPDATE account_statement SET audited_at = NULL WHERE account IN (SELECT account FROM account_statement WHERE import_id = :importId)")
    void markUnaudited(UUID importId);

    @Query(
            "SELECT DISTINCT budget_id FROM account_statement WHERE standing = 'IMPORTED' AND (audited_at IS NULL OR audited_at < :since)")
    List<Long> budgetsNotAuditedSince(Instant since);

    @Query("SELECT DISTINCT account FROM account_statement WHERE budget_id = :budgetId AND standing = 'IMPORTED'")
    List<String> importedAccounts(long budgetId);

    void deleteByImportId(UUID importId);
}
