-- +goose Up
-- The search index tells what readers see from what only staff do. It is made again when the library is next opened.
DELETE FROM settings WHERE name = 'index';

-- In these two the long columns stay last, since SQLite reads through them to reach any that follows.
DROP TABLE entries;
CREATE TABLE entries (
    number          INTEGER PRIMARY KEY,
    id              TEXT NOT NULL UNIQUE,
    type            TEXT NOT NULL,
    offline         INTEGER NOT NULL,
    readers_offline INTEGER NOT NULL DEFAULT 1,
    hidden          INTEGER NOT NULL DEFAULT 1,
    sort_key        BLOB,
    node            BLOB,
    summary         TEXT NOT NULL,
    terms           TEXT NOT NULL
) STRICT;
CREATE INDEX entries_in_order ON entries (offline, type DESC, sort_key) WHERE sort_key IS NOT NULL;
CREATE INDEX entries_in_readers_order ON entries (readers_offline, type DESC, sort_key) WHERE sort_key IS NOT NULL AND hidden = 0;

DROP TABLE blocks;
CREATE TABLE blocks (
    block             INTEGER PRIMARY KEY,
    stamp             INTEGER NOT NULL,
    works             INTEGER NOT NULL,
    containers        INTEGER NOT NULL,
    hidden_works      INTEGER NOT NULL,
    hidden_containers INTEGER NOT NULL,
    nodes             BLOB NOT NULL
) STRICT;

-- How many instantiations each work has. The hidden row has what staff count beyond the other.
DROP TABLE tallies;
CREATE TABLE tallies (
    work              INTEGER NOT NULL,
    hidden            INTEGER NOT NULL,
    recordings        INTEGER NOT NULL,
    scores            INTEGER NOT NULL,
    online_recordings INTEGER NOT NULL,
    online_scores     INTEGER NOT NULL,
    PRIMARY KEY (work, hidden)
) STRICT, WITHOUT ROWID;

-- The instantiations that can be heard or viewed.
DROP TABLE openings;
CREATE TABLE openings (
    work          INTEGER NOT NULL,
    is_score      INTEGER NOT NULL,
    instantiation INTEGER NOT NULL,
    container     INTEGER NOT NULL,
    hidden        INTEGER NOT NULL,
    PRIMARY KEY (work, is_score, instantiation, container, hidden)
) STRICT, WITHOUT ROWID;
