-- +goose Up
-- The search index. It is made from the records alone, when the library is next opened.
DROP TABLE terms;
DROP TABLE listings;

-- What each record says by itself, under a number that the rest of the index knows it by.
-- A row with no node only keeps a number for a record that is linked to but not yet indexed.
CREATE TABLE entries (
    number   INTEGER PRIMARY KEY,
    id       TEXT NOT NULL UNIQUE,
    type     TEXT NOT NULL,
    offline  INTEGER NOT NULL,
    sort_key BLOB,
    node     BLOB,
    summary  TEXT NOT NULL,
    terms    TEXT NOT NULL
) STRICT;
CREATE INDEX entries_in_order ON entries (offline, type DESC, sort_key) WHERE sort_key IS NOT NULL;

-- The nodes of a run of numbers. The stamp changes whenever they do.
CREATE TABLE blocks (
    block      INTEGER PRIMARY KEY,
    stamp      INTEGER NOT NULL,
    works      INTEGER NOT NULL,
    containers INTEGER NOT NULL,
    nodes      BLOB NOT NULL
) STRICT;

-- Which entries of a block have each token. The key is the block, then the token's first two bytes.
CREATE TABLE postings (
    key    INTEGER PRIMARY KEY,
    tokens BLOB NOT NULL
) STRICT;

-- Every word that has been indexed, for suggestions.
CREATE TABLE spellings (
    number INTEGER PRIMARY KEY,
    word   TEXT NOT NULL UNIQUE
) STRICT;

-- How many instantiations each work has.
CREATE TABLE tallies (
    work              INTEGER PRIMARY KEY,
    recordings        INTEGER NOT NULL,
    scores            INTEGER NOT NULL,
    online_recordings INTEGER NOT NULL,
    online_scores     INTEGER NOT NULL
) STRICT;

-- The instantiations that can be heard or viewed.
CREATE TABLE openings (
    work          INTEGER NOT NULL,
    is_score      INTEGER NOT NULL,
    instantiation INTEGER NOT NULL,
    container     INTEGER NOT NULL,
    PRIMARY KEY (work, is_score, instantiation, container)
) STRICT, WITHOUT ROWID;
