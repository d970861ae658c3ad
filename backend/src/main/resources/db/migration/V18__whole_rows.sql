-- Format 1 kept no copy of what the file said of a row. A line that could not be read has no merchant, and said nothing.
UPDATE import_row SET source_date = entry_date, source_amount = entry_amount, source_currency = entry_currency
WHERE source_date IS NULL AND source_merchant <> '' AND entry_date IS NOT NULL AND entry_amount IS NOT NULL;

-- Nor did it record which import confirmed a layout. The first that still stands does, or else one that is gone.
UPDATE known_layout l SET import_id = COALESCE((
    SELECT s.import_id FROM account_statement s
    WHERE s.budget_id = l.budget_id AND s.source = l.fingerprint AND s.standing = 'IMPORTED'
      AND (l.account IS NULL OR s.account = l.account)
    ORDER BY s.committed_at, s.id FETCH FIRST ROW ONLY), RANDOM_UUID())
WHERE import_id IS NULL;
ALTER TABLE known_layout ALTER COLUMN import_id SET NOT NULL;

-- Format 2 kept no time for a row that gave its look-alike a new amount.
UPDATE import_row r SET fate_sent_at = (
    SELECT COALESCE(MAX(committed_at), TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00Z') FROM account_statement WHERE import_id = r.import_id)
WHERE fate_state = 'REPLACED' AND fate_sent_at IS NULL;
