-- +goose Up
CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT;

-- The last number given to each type, so that a deleted record's ID is never reused.
CREATE TABLE counters (
    type TEXT PRIMARY KEY,
    last INTEGER NOT NULL
) STRICT;

CREATE TABLE records (
    id       TEXT PRIMARY KEY,
    document TEXT NOT NULL
) STRICT;

CREATE TABLE links (
    source TEXT NOT NULL REFERENCES records (id) ON DELETE CASCADE,
    target TEXT NOT NULL REFERENCES records (id) DEFERRABLE INITIALLY DEFERRED,
    PRIMARY KEY (source, target)
) STRICT, WITHOUT ROWID;
CREATE INDEX links_by_target ON links (target);

-- Exact values by which an import recognises a record that it already has.
CREATE TABLE keys (
    kind   TEXT NOT NULL,
    value  TEXT NOT NULL,
    record TEXT NOT NULL REFERENCES records (id) ON DELETE CASCADE,
    PRIMARY KEY (kind, value, record)
) STRICT, WITHOUT ROWID;
CREATE INDEX keys_by_record ON keys (record);

-- What an imported container was made from, so that a later import can add to it.
CREATE TABLE manifests (
    container TEXT PRIMARY KEY REFERENCES records (id) ON DELETE CASCADE,
    document  TEXT NOT NULL
) STRICT;

-- Works and containers as searches show them. Made from records alone.
CREATE TABLE listings (
    number   INTEGER PRIMARY KEY,
    id       TEXT NOT NULL UNIQUE REFERENCES records (id),
    type     TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    document TEXT NOT NULL
) STRICT;
CREATE INDEX listings_in_order ON listings (type DESC, sort_key, id);

CREATE VIRTUAL TABLE terms USING fts5 (
    creator, performer, work, other,
    content = '', contentless_delete = 1, tokenize = 'ascii', prefix = '1 2'
);
