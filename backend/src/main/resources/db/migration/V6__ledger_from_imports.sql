-- Fills the ledger from the imports that are already there. A JSON string is cast with its quotes, which BTRIM drops.

INSERT INTO account_statement (
    import_id, budget_id, account, standing, source, facts_first_day, facts_last_day, facts_period_stated,
    facts_opening_balance, facts_closing_balance, facts_proved, facts_usual_pause, facts_rows_in, facts_rows_out,
    only_in_budget)
SELECT i.id, i.budget_id, r.account, i.standing, i.source, r.first_day, r.last_day, FALSE,
       i.closing - r.total, i.closing, i.proved AND i.closing IS NOT NULL,
       -- Three times the mean pause is about what nineteen of twenty stay within.
       COALESCE(LEAST(r.days, 3 * r.days / NULLIF(r.days_with_rows - 1, 0)), 0), r.rows_in, r.rows_out, JSON '[]'
FROM (
    SELECT import_id, entry_account AS account, MIN(entry_date) AS first_day, MAX(entry_date) AS last_day,
           DATEDIFF(DAY, MIN(entry_date), MAX(entry_date)) AS days, COUNT(DISTINCT entry_date) AS days_with_rows,
           SUM(entry_amount) AS total,
           COUNT(*) FILTER (WHERE entry_amount > 0) AS rows_in, COUNT(*) FILTER (WHERE entry_amount <= 0) AS rows_out
    FROM import_row WHERE entry_account IS NOT NULL AND entry_date IS NOT NULL AND entry_amount IS NOT NULL
    GROUP BY import_id, entry_account
) r JOIN (
    SELECT id,
           CAST(CAST((preview)."budgetId" AS VARCHAR) AS BIGINT) AS budget_id,
           BTRIM(CAST((preview)."layout"."fingerprint" AS VARCHAR), '"') AS source,
           CAST((preview)."layout"."provedByBalance" AS VARCHAR) = 'true' AS proved,
           CAST(BTRIM(CAST((preview)."closingBalance"."amount" AS VARCHAR), '"') AS NUMERIC(38, 4)) AS closing,
           CASE WHEN status IN ('CANCELLED', 'UNDOING', 'UNDONE') OR resumes_as = 'UNDOING' THEN 'WITHDRAWN'
                WHEN committed_at IS NULL THEN 'PLANNED'
                ELSE 'IMPORTED' END AS standing
    FROM statement_import WHERE preview IS NOT NULL
) i ON i.id = r.import_id;

INSERT INTO ledger_row (import_id, line, account, identity, generation, date, amount, description, link, transaction_id)
SELECT r.import_id, r.line, r.entry_account, r.source_identity, r.fate_generation, r.entry_date, r.entry_amount,
       r.source_description,
       CASE WHEN r.fate_status = 'SENT' THEN 'SENT'
            WHEN (r.extras)."lookalike"."id" IS NULL THEN 'LEFT_OUT'
            WHEN r.fate_twin_seen
              OR BTRIM(CAST((r.extras)."lookalike"."date" AS VARCHAR), '"') = CAST(r.entry_date AS VARCHAR) THEN 'MATCHED'
            ELSE 'NEAR' END,
       CASE WHEN r.fate_status = 'SENT' THEN r.fate_transaction_id
            ELSE CAST(CAST((r.extras)."lookalike"."id" AS VARCHAR) AS BIGINT) END
FROM import_row r JOIN account_statement s ON s.import_id = r.import_id AND s.account = r.entry_account
WHERE r.entry_date IS NOT NULL AND r.entry_amount IS NOT NULL
  AND (r.fate_status = 'SENT' OR s.standing = 'IMPORTED' AND (
       r.fate_status = 'DUPLICATE' AND (r.extras)."lookalike"."id" IS NOT NULL
       OR r.fate_status = 'EXCLUDED' AND r.fate_message = 'You left it out.'));

-- Each claim was a duplicate row's look-alike, which the ledger now has.
DROP TABLE claim;
