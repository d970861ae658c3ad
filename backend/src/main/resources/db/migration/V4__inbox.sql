-- No foreign key: the row must outlast a deleted import, or the file that is still in the inbox would be taken again.
CREATE TABLE inbox_file (
    import_id UUID PRIMARY KEY,
    name      VARCHAR NOT NULL,
    digest    VARCHAR(64) NOT NULL,
    UNIQUE (name, digest)
);
