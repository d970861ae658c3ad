CREATE TABLE paired_row (
    import_id            UUID NOT NULL REFERENCES statement_import (id) ON DELETE CASCADE,
    line                 INTEGER NOT NULL,
    broken               BOOLEAN NOT NULL,
    other_transaction_id BIGINT,
    other_leg            JSON NOT NULL,
    category_before      JSON,
    category_given       JSON,
    PRIMARY KEY (import_id, line)
);
CREATE INDEX paired_row_by_other_transaction ON paired_row (other_transaction_id);

CREATE TABLE transfer_category (
    category_id BIGINT NOT NULL,
    budget_id   BIGINT NOT NULL,
    PRIMARY KEY (budget_id, category_id)
);
