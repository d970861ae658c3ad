ALTER TABLE account_statement DROP COLUMN last_difference;
ALTER TABLE account_statement ADD COLUMN (
    fix           BOOLEAN DEFAULT FALSE NOT NULL,
    audited_at    TIMESTAMP(9) WITH TIME ZONE,
    balance_after NUMERIC(38, 4)
);

ALTER TABLE account_book ADD COLUMN (
    made_empty BOOLEAN DEFAULT FALSE NOT NULL,
    seen       JSON,
    month_ends JSON DEFAULT JSON '{}' NOT NULL
);

-- What the last audit of each day found. Gaps and balances that do not add up follow from the ledger alone.
CREATE TABLE difference (
    id             VARCHAR PRIMARY KEY,
    budget_id      BIGINT NOT NULL,
    account        VARCHAR NOT NULL,
    kind           VARCHAR NOT NULL,
    date           DATE NOT NULL,
    bank           JSON,
    budget         JSON,
    transaction_id BIGINT,
    import_id      UUID,
    line           INTEGER
);
CREATE INDEX difference_by_day ON difference (budget_id, account, date);

CREATE TABLE accepted_difference (
    id VARCHAR PRIMARY KEY
);

ALTER TABLE amendment ADD COLUMN deleted JSON;
