-- Release 1.0 stored no warnings and no format, as it read CSV alone. A quote in a user's text is escaped, so it cannot match.
UPDATE statement_import
SET preview = ('{"warnings":[],' || SUBSTRING(CAST(preview AS VARCHAR), 2)) FORMAT JSON
WHERE preview IS NOT NULL AND CAST(preview AS VARCHAR) NOT LIKE '%"warnings":%';

UPDATE statement_import
SET preview = REPLACE(CAST(preview AS VARCHAR), '"layout":{', '"layout":{"format":"csv",') FORMAT JSON
WHERE preview IS NOT NULL AND CAST(preview AS VARCHAR) NOT LIKE '%"format":%';

-- Release 1.1 wrote them back as nulls.
UPDATE statement_import
SET preview = REPLACE(REPLACE(CAST(preview AS VARCHAR), '"warnings":null', '"warnings":[]'), '"format":null', '"format":"csv"') FORMAT JSON
WHERE CAST(preview AS VARCHAR) REGEXP '"(warnings|format)":null';
