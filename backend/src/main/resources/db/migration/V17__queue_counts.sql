-- The queue reads these for every waiting import at every step, and parsing the JSON each time was most of its work.
ALTER TABLE statement_import ADD COLUMN (
    fresh    INTEGER GENERATED ALWAYS AS (CAST(CAST((counts)."new" AS VARCHAR) AS INTEGER)),
    sent     INTEGER GENERATED ALWAYS AS (CAST(CAST((counts)."sent" AS VARCHAR) AS INTEGER)),
    to_split INTEGER GENERATED ALWAYS AS (COALESCE(CAST(CAST((counts)."toSplit" AS VARCHAR) AS INTEGER), 0)),
    split    INTEGER GENERATED ALWAYS AS (COALESCE(CAST(CAST((counts)."split" AS VARCHAR) AS INTEGER), 0))
);
