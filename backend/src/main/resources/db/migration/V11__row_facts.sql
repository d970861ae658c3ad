-- A row's status used to be the only record of why it had that status. Now the facts are stored, and it follows from them.
-- A JSON string is cast with its quotes, which BTRIM drops.

ALTER TABLE import_row ADD COLUMN (
    obstacle_kind    VARCHAR,
    obstacle_message VARCHAR,
    pair_key         VARCHAR,
    pair_basis       VARCHAR,
    pair_certain     BOOLEAN,
    pair_answered    BOOLEAN,
    pair_whereabouts VARCHAR,
    pair_date        DATE,
    pair_amount      NUMERIC(38, 4),
    pair_payee       VARCHAR,
    decision_kind    VARCHAR,
    decision_about   VARCHAR,
    decision_basis   VARCHAR,
    fate_state       VARCHAR DEFAULT 'UNSENT' NOT NULL,
    fate_errors      JSON
);

UPDATE import_row SET
    pair_key = CAST((extras)."lookalike"."id" AS VARCHAR) || COALESCE(
        '+' || NULLIF(REPLACE(BTRIM(CAST((extras)."match"."otherParts" AS VARCHAR), '[]'), ',', '+'), ''), ''),
    pair_basis = REPLACE(
        COALESCE(BTRIM(CAST((extras)."match"."basis" AS VARCHAR), '"'), CASEWHEN(fate_twin_seen, 'IDENTITY', 'NEAR_DAY')),
        'EARLIER_READING', 'CHANGED_AMOUNT'),
    pair_whereabouts = 'IN_ACCOUNT',
    pair_date = CAST(BTRIM(CAST((extras)."lookalike"."date" AS VARCHAR), '"') AS DATE),
    pair_amount = CAST(BTRIM(CAST((extras)."lookalike"."amount" AS VARCHAR), '"') AS NUMERIC(38, 4)),
    pair_payee = STRINGDECODE(REGEXP_REPLACE(CAST((extras)."lookalike"."payee" AS VARCHAR), '^"|"$', ''))
WHERE (extras)."lookalike"."id" IS NOT NULL;

-- These were matched with something that was not recorded. The key names nothing, so matching again looks afresh.
UPDATE import_row SET
    pair_key = import_id || '/' || line,
    pair_basis = 'IDENTITY',
    pair_whereabouts = CASE WHEN fate_message LIKE 'You left%' THEN 'LEFT_OUT'
                            WHEN fate_message LIKE 'You deleted%' THEN 'DELETED'
                            ELSE 'IN_ACCOUNT' END,
    pair_date = entry_date,
    pair_amount = entry_amount,
    pair_payee = entry_payee
WHERE pair_key IS NULL AND entry_date IS NOT NULL AND entry_amount IS NOT NULL
  AND (fate_status IN ('DUPLICATE', 'POSSIBLE_DUPLICATE') OR fate_status = 'EXCLUDED' AND fate_message LIKE '%earlier import%');

UPDATE import_row SET decision_kind = CASE
    WHEN CAST((extras)."decision" AS VARCHAR) = '"REPLACES"' THEN 'REPLACE'
    WHEN fate_message = 'You left it out.' THEN CASEWHEN(pair_key IS NULL, 'LEFT_OUT', 'SAME')
    WHEN CAST((extras)."decision" AS VARCHAR) = '"INCLUDED"'
      OR pair_key IS NOT NULL AND fate_status IN ('NEW', 'SENT', 'FAILED', 'UNDONE') THEN 'INCLUDED' END
WHERE pair_key IS NOT NULL OR fate_status = 'EXCLUDED' OR CAST((extras)."decision" AS VARCHAR) <> 'null';

UPDATE import_row SET
    pair_certain = decision_kind IS NULL AND (fate_status = 'DUPLICATE' OR fate_status = 'EXCLUDED' AND pair_basis = 'IDENTITY'),
    pair_answered = decision_kind IS NOT NULL,
    decision_about = CASEWHEN(decision_kind IS NULL, NULL, pair_key),
    decision_basis = CASEWHEN(decision_kind IS NULL, NULL, pair_basis)
WHERE pair_key IS NOT NULL;

UPDATE import_row SET
    obstacle_kind = CASE WHEN fate_status = 'INVALID' THEN CASEWHEN(entry_date IS NULL OR entry_amount IS NULL, 'UNREADABLE', 'CURRENCY')
                         WHEN fate_message LIKE 'You skipped%' THEN 'ACCOUNT_SKIPPED'
                         WHEN fate_message LIKE 'It is before%' THEN 'BEFORE_START'
                         ELSE 'RULE' END,
    obstacle_message = COALESCE(fate_message, '')
WHERE fate_status = 'INVALID'
   OR fate_status = 'EXCLUDED' AND decision_kind IS NULL AND COALESCE(pair_whereabouts, 'IN_ACCOUNT') = 'IN_ACCOUNT';

UPDATE import_row r SET
    fate_state = CASE WHEN fate_status = 'SENT' THEN CASEWHEN(fate_message LIKE 'It could not be deleted%', 'KEPT', 'SENT')
                      WHEN fate_status = 'FAILED' THEN 'REFUSED'
                      WHEN fate_status = 'UNDONE' THEN 'UNDONE'
                      WHEN decision_kind = 'REPLACE' AND EXISTS (
                          SELECT 1 FROM amendment a WHERE a.import_id = r.import_id AND a.line = r.line
                          AND a.new_amount IS NOT NULL AND a.stage IN ('APPLIED', 'REVERTING', 'KEPT')) THEN 'REPLACED'
                      ELSE 'UNSENT' END,
    fate_message = CASEWHEN(fate_status IN ('SENT', 'FAILED'), fate_message, NULL),
    fate_status = CASEWHEN(decision_kind = 'SAME', 'DUPLICATE', fate_status)
WHERE fate_status <> 'NEW' OR fate_message IS NOT NULL;

ALTER TABLE import_row DROP COLUMN fate_twin_seen;

-- The ledger was a copy of these rows. They now outlast their import themselves, so those of deleted imports come back.
INSERT INTO import_row (
    import_id, line, source_identity, source_description, source_merchant, source_date, source_posted_date, source_amount,
    source_currency, source_bank_id, entry_account, entry_date, entry_amount, entry_currency, entry_payee, extras,
    fate_status, fate_state, fate_generation, fate_transaction_id, decision_kind)
SELECT l.import_id, line, identity, description, description, date, posted_date, amount,
       s.facts_currency, bank_id, l.account, date, amount, s.facts_currency, description, JSON '{"tags":[],"suggestions":[]}',
       CASE link WHEN 'SENT' THEN 'SENT' WHEN 'LEFT_OUT' THEN 'EXCLUDED' ELSE 'DUPLICATE' END,
       CASEWHEN(link = 'SENT', 'SENT', 'UNSENT'), generation, CASEWHEN(link = 'SENT', transaction_id, NULL),
       CASEWHEN(link = 'LEFT_OUT', 'LEFT_OUT', NULL)
FROM ledger_row l JOIN account_statement s ON s.import_id = l.import_id AND s.account = l.account
WHERE l.import_id NOT IN (SELECT id FROM statement_import);

MERGE INTO import_row r USING (
    SELECT * FROM ledger_row WHERE link NOT IN ('SENT', 'LEFT_OUT') AND import_id NOT IN (SELECT id FROM statement_import)
) l ON r.import_id = l.import_id AND r.line = l.line
WHEN MATCHED THEN UPDATE SET
    pair_key = l.transaction_id || COALESCE('+' || REPLACE(BTRIM(NULLIF(CAST(l.other_parts AS VARCHAR), 'null'), '[]'), ',', '+'), ''),
    pair_basis = CASEWHEN(l.link = 'PART' OR CAST(l.other_parts AS VARCHAR) <> 'null', 'PARTS', 'NEAR_DAY'),
    pair_certain = TRUE, pair_answered = FALSE, pair_whereabouts = 'IN_ACCOUNT',
    pair_date = l.date, pair_amount = l.amount, pair_payee = l.description;

DROP TABLE ledger_row;

UPDATE saved_edit e SET edit = (
    SELECT '{"decision":' || CAST(JSON_OBJECT('kind': decision_kind, 'about': decision_about, 'basis': decision_basis) AS VARCHAR)
        || ',' || SUBSTRING(CAST(e.edit AS VARCHAR), 2)
    FROM import_row r WHERE r.import_id = e.import_id AND r.line = e.line) FORMAT JSON
WHERE EXISTS (SELECT 1 FROM import_row r WHERE r.import_id = e.import_id AND r.line = e.line AND decision_kind IS NOT NULL);

-- An import that was being planned has no rows to take the decision from.
UPDATE saved_edit SET edit = (
    '{"decision":' || CAST(JSON_OBJECT(
        'kind': CASE WHEN CAST((edit)."include" AS VARCHAR) = 'true' THEN 'INCLUDED'
                     WHEN COALESCE(CAST((edit)."differsFrom" AS VARCHAR), 'null') = 'null' THEN 'LEFT_OUT'
                     WHEN CAST((edit)."replace" AS VARCHAR) = 'true' THEN 'REPLACE'
                     ELSE 'SAME' END,
        'about': NULLIF(CAST((edit)."differsFrom" AS VARCHAR), 'null'),
        'basis': 'CHANGED_AMOUNT') AS VARCHAR)
    || ',' || SUBSTRING(CAST(edit AS VARCHAR), 2)) FORMAT JSON
WHERE (edit)."decision" IS NULL AND CAST((edit)."include" AS VARCHAR) <> 'null';

UPDATE statement_import i SET counts = (
    SELECT JSON_OBJECT(
        'total': COUNT(*),
        'new': COUNT(*) FILTER (WHERE fate_status = 'NEW'),
        'duplicate': COUNT(*) FILTER (WHERE fate_status = 'DUPLICATE'),
        'possibleDuplicate': COUNT(*) FILTER (WHERE fate_status = 'POSSIBLE_DUPLICATE'),
        'invalid': COUNT(*) FILTER (WHERE fate_status = 'INVALID'),
        'excluded': COUNT(*) FILTER (WHERE fate_status = 'EXCLUDED'),
        'sent': COUNT(*) FILTER (WHERE fate_status = 'SENT'),
        'failed': COUNT(*) FILTER (WHERE fate_status = 'FAILED'),
        'undone': COUNT(*) FILTER (WHERE fate_status = 'UNDONE'),
        'toReplace': COUNT(*) FILTER (WHERE decision_kind = 'REPLACE' AND fate_state = 'UNSENT'),
        'replaced': COUNT(*) FILTER (WHERE fate_state = 'REPLACED'))
    FROM import_row r WHERE r.import_id = i.id AND CAST((i.counts)."total" AS VARCHAR) <> '0');

ALTER TABLE statement_import ADD COLUMN through BOOLEAN DEFAULT FALSE NOT NULL;

ALTER TABLE account_statement ADD COLUMN (
    file_name VARCHAR DEFAULT '' NOT NULL,
    same_file JSON DEFAULT JSON '[]' NOT NULL
);
UPDATE account_statement s SET file_name = COALESCE((SELECT file_name FROM statement_import WHERE id = s.import_id), '');

-- Transactions of Tiffin's that are not where any row says. The budget's history is fetched once more, to find them.
CREATE TABLE displaced_transaction (
    id        BIGINT PRIMARY KEY,
    budget_id BIGINT NOT NULL,
    identity  VARCHAR NOT NULL,
    account   VARCHAR,
    date      DATE NOT NULL
);
DELETE FROM history_cursor;
