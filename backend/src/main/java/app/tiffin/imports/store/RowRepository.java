package app.tiffin.imports.store;

import app.tiffin.imports.model.ImportRow;
import app.tiffin.imports.model.RowId;
import io.micronaut.data.annotation.Query;
import io.micronaut.data.jdbc.annotation.JdbcRepository;
import io.micronaut.data.model.query.builder.sql.Dialect;
import io.micronaut.data.repository.CrudRepository;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;

/** Queries order by the whole key, which lets H2 walk its index and stop at the limit. */
@JdbcRepository(dialect = Dialect.H2)
public interface RowRepository extends CrudRepository<ImportRow, RowId> {

    String SENT = """
    SELECT fate_transaction_id AS transaction_id, source_identity AS identity, fate_generation AS generation,
           COALESCE(source_posted_date, entry_date) AS posting_day, entry_currency AS currency, fate_sent_at AS sent_at,
           entry_amount - CASEWHEN(fate_state = 'REPLACED', pair_amount, 0) AS added,
                   COALESCE(source_off_balance, 0) AS off_balance
    FROM import_row WHERE (fate_status = 'SENT' OR fate_state = 'REPLACED' AND pair_answered) AND
    """;

    @Query("""
            SELECT line FROM import_row WHERE import_id = :importId
                AND fate_status IN (:statuses)
                AND (NOT :uncategorised OR category_id IS NULL AND entry_amount IS NOT NULL)
                AND (:search = '' OR LOCATE(:search, LOWER(CONCAT_WS(' ',
                    entry_payee, source_description, entry_notes, category_name, entry_date, entry_amount))) > 0)
            ORDER BY import_id, line""")
    List<Integer> linesMatching(UUID importId, List<String> statuses, boolean uncategorised, String search);

    @Query("SELECT line FROM import_row WHERE import_id = :importId ORDER BY import_id, line")
    List<Integer> lines(UUID importId);

    @Query("""
            SELECT * FROM import_row WHERE import_id = :importId AND line > :line
            ORDER BY import_id, line LIMIT :limit""")
    List<ImportRow> after(UUID importId, int line, int limit);

    @Query("""
            SELECT * FROM import_row
            WHERE import_id = :importId AND line BETWEEN :first AND :last AND entry_account = :account
            ORDER BY import_id, line""")
    List<ImportRow> between(UUID importId, String account, int first, int last);

    @Query("""
    SELECT * FROM import_row WHERE import_id = :importId AND line > :line AND entry_account = :account
    AND COALESCE(source_date, entry_date, pair_date) BETWEEN :from AND :to
    ORDER BY import_id, line LIMIT :limit""")
    List<ImportRow> ofAccount(UUID importId, int line, String account, LocalDate from, LocalDate to, int limit);

    @Query("""
    SELECT MIN(COALESCE(source_date, entry_date, pair_date)) AS first, MAX(COALESCE(source_date, entry_date, pair_date)) AS last
    FROM import_row WHERE import_id = :importId AND entry_account = :account""")
    DaysOfRows days(UUID importId, String account);

    @Query("""
    SELECT source_identity AS identity, COALESCE(source_date, entry_date) AS date FROM import_row
    WHERE import_id = :importId AND entry_account = :account AND entry_date IS NOT NULL""")
    List<DatedIdentity> identities(UUID importId, String account);

    @Query("""
    SELECT line FROM import_row WHERE import_id = :importId AND entry_account = :account AND fate_status = 'NEW'
    ORDER BY import_id, line""")
    List<Integer> newLines(UUID importId, String account);

    @Query("""
    SELECT line FROM import_row WHERE import_id = :importId AND entry_account = :account AND fate_state = 'SENT'
    ORDER BY import_id, line""")
    List<Integer> linesToDelete(UUID importId, String account);

    @Query(
            "SELECT * FROM import_row WHERE import_id = :importId AND decision_kind = 'REPLACE' ORDER BY import_id, line")
    List<ImportRow> replacing(UUID importId);

    @Query("SELECT * FROM import_row WHERE import_id = :importId AND fate_status = 'POSSIBLE_DUPLICATE'")
    List<ImportRow> held(UUID importId);

    @Query("""
            SELECT * FROM import_row WHERE import_id = :importId AND fate_state = 'SENT' AND fate_split IN (:states)
            ORDER BY import_id, line LIMIT :limit""")
    List<ImportRow> sentWithSplit(UUID importId, List<String> states, int limit);

    @Query(
            "SELECT * FROM import_row WHERE import_id = :importId AND fate_status IN ('NEW', 'SENT') AND fate_split IS NOT NULL")
    List<ImportRow> withParts(UUID importId);

    /** Gives an undo another try at the rows that an earlier one could not delete. */
    @Query(
            "UPDATE import_row SET fate_state = 'SENT', fate_message = NULL WHERE import_id = :importId AND fate_state = 'KEPT'")
    void retryKept(UUID importId);

    /** The rows of a preview, as they will be once sent. */
    @Query("""
    SELECT NULL AS transaction_id, source_identity AS identity, fate_generation AS generation,
           COALESCE(source_posted_date, entry_date) AS posting_day, entry_currency AS currency,
           DATEADD(YEAR, 100, CURRENT_TIMESTAMP) AS sent_at,
           entry_amount - CASEWHEN(fate_status = 'NEW', 0, pair_amount) AS added,
                   COALESCE(source_off_balance, 0) AS off_balance
            FROM import_row WHERE import_id = :importId AND entry_account = :account
    AND (fate_status = 'NEW' OR decision_kind = 'REPLACE' AND pair_answered)""")
    List<SentRow> toBeSentBy(UUID importId, String account);

    @Query("""
    SELECT line FROM import_row WHERE import_id = :importId AND fate_status = 'INVALID'
    AND (entry_account IS NULL OR entry_account = :account AND (entry_date IS NULL OR entry_amount IS NULL))""")
    List<Integer> unreadableLines(UUID importId, String account);

    @Query(SENT + "entry_account = :account")
    List<SentRow> sentTo(String account);

    /** The payees of new rows whose category is a guess or missing, those with the most money first. */
    @Query("""
            SELECT MIN(line) AS line, MIN(entry_payee) AS payee, entry_currency AS currency, category_id, MIN(category_name) AS category,
                   COUNT(*) AS row_count, SUM(entry_amount) AS amount
            FROM import_row
            WHERE import_id = :importId AND fate_status = 'NEW' AND source_merchant <> '' AND COALESCE(category_confidence, 0) < :sure
              AND line NOT IN (SELECT line FROM paired_row WHERE import_id = :importId AND NOT broken AND kind <> 'FUNDED')
            GROUP BY source_merchant, entry_currency, category_id ORDER BY ABS(SUM(entry_amount)) DESC, MIN(line) LIMIT :limit""")
    List<PayeeTotal> largestUnsettled(UUID importId, double sure, int limit);

    /** Of the rows that have no parts. A paired row is a transfer even while the budget has no category for it, unless the user has given it another. */
    @Query("""
            SELECT currency, category, filed_as_transfer, paired,
                MIN(entry_date) AS oldest, MAX(entry_date) AS newest, COUNT(*) AS row_count,
                SUM(GREATEST(entry_amount, 0)) AS money_in, SUM(LEAST(entry_amount, 0)) AS money_out
            FROM (SELECT entry_currency AS currency, category_name AS category, entry_date, entry_amount,
                    COALESCE(category_id, 0) IN (SELECT category_id FROM transfer_category) AS filed_as_transfer,
                    COALESCE(category_confidence, 0) < 1
                        AND line IN (SELECT line FROM paired_row WHERE import_id = :importId AND NOT broken AND kind <> 'FUNDED') AS paired
                FROM import_row WHERE import_id = :importId AND fate_status IN ('NEW', 'SENT') AND fate_split IS NULL)
            GROUP BY currency, category, filed_as_transfer, paired""")
    List<CategoryTotal> totals(UUID importId);

    @Query("SELECT * FROM import_row WHERE fate_transaction_id IN (:transactionIds) AND fate_status = 'SENT'")
    List<ImportRow> sentAs(List<Long> transactionIds);

    /** Those that were paired as a transfer are left out. */
    @Query("""
            SELECT import_id, line, fate_transaction_id AS transaction_id, source_description AS description,
                   source_merchant AS merchant, entry_amount AS amount, entry_account AS account, category_id
            FROM import_row r
            WHERE fate_status = 'SENT' AND fate_split IS NULL
              AND import_id IN (SELECT import_id FROM account_statement WHERE budget_id = :budgetId)
              AND NOT EXISTS (SELECT 1 FROM paired_row p
                              WHERE p.import_id = r.import_id AND p.line = r.line AND NOT broken AND kind <> 'FUNDED')""")
    List<FiledRow> sentWhole(long budgetId);

    @Query(SENT + "import_id = :importId AND entry_account = :account")
    List<SentRow> sentBy(UUID importId, String account);

    @Query("DELETE FROM import_row WHERE import_id = :importId FETCH FIRST :limit ROWS ONLY")
    int deleteSome(UUID importId, int limit);
}
