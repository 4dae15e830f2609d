-- +goose Up
-- A row for each mark, so that two programs can draw at once. The number keeps their order.
CREATE TABLE annotations (
    number   INTEGER PRIMARY KEY,
    user     TEXT NOT NULL,
    scan     TEXT NOT NULL,
    page     INTEGER NOT NULL,
    id       TEXT NOT NULL,
    document TEXT NOT NULL,
    UNIQUE (user, scan, page, id)
) STRICT;
