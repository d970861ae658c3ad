CREATE TABLE pairing (
    id           VARCHAR(36) PRIMARY KEY,
    name         VARCHAR NOT NULL,
    role         VARCHAR(20) NOT NULL,
    key_hash     VARCHAR(64) NOT NULL UNIQUE,
    created_at   TIMESTAMP WITH TIME ZONE NOT NULL,
    last_used_at TIMESTAMP WITH TIME ZONE
);
