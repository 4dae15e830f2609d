-- +goose Up
-- The search index tells what readers see from what only staff do. It is made again when the library is next opened.
DELETE FROM entries;
DELETE FROM blocks;
DELETE FROM settings WHERE name = 'index';

ALTER TABLE entries ADD COLUMN hidden INTEGER NOT NULL DEFAULT 1;
ALTER TABLE entries ADD COLUMN readers_offline INTEGER NOT NULL DEFAULT 1;
CREATE INDEX entries_in_readers_order ON entries (readers_offline, type DESC, sort_key) WHERE sort_key IS NOT NULL AND hidden = 0;

ALTER TABLE blocks ADD COLUMN hidden_works INTEGER NOT NULL DEFAULT 0;
ALTER TABLE blocks ADD COLUMN hidden_containers INTEGER NOT NULL DEFAULT 0;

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
