-- +goose Up
-- The IDs of merged duplicates. Made from each record's former_ids.
CREATE TABLE aliases (
    alias  TEXT PRIMARY KEY,
    record TEXT NOT NULL REFERENCES records (id) ON DELETE CASCADE
) STRICT, WITHOUT ROWID;
CREATE INDEX aliases_by_record ON aliases (record);

-- The terms that this library has added to the vocabularies.
CREATE TABLE descriptors (
    vocabulary TEXT NOT NULL,
    term       TEXT NOT NULL,
    PRIMARY KEY (vocabulary, term)
) STRICT, WITHOUT ROWID;

-- Apart from the records, so that listening makes no new revision. The time is in Unix milliseconds.
CREATE TABLE accesses (
    record    TEXT PRIMARY KEY REFERENCES records (id) ON DELETE CASCADE,
    count     INTEGER NOT NULL,
    last_user TEXT NOT NULL,
    last_time INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
