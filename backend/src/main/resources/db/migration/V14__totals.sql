ALTER TABLE import_row ADD COLUMN (
    source_off_balance NUMERIC(38, 4),
    fate_split         VARCHAR
);

ALTER TABLE paired_row ADD COLUMN kind VARCHAR DEFAULT 'FOUND' NOT NULL;

ALTER TABLE account_book ADD COLUMN (
    apply_rules BOOLEAN DEFAULT FALSE NOT NULL,
    moved_in_by UUID
);

ALTER TABLE account_statement ADD COLUMN (
    facts_later_day    DATE,
    facts_later_amount NUMERIC(38, 4)
);
