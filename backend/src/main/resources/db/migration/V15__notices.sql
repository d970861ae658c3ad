ALTER TABLE webhook_event ADD COLUMN channel VARCHAR DEFAULT 'WEBHOOK' NOT NULL;

-- The needs that the user has been told of, for as long as they last.
CREATE TABLE told_need (
    id VARCHAR PRIMARY KEY
);
