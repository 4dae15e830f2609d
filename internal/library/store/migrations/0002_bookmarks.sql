-- +goose Up
-- Each user's tree is one document. The revision comes first, so that asking
-- whether it has changed does not read the document.
CREATE TABLE bookmarks (
    user     TEXT PRIMARY KEY,
    revision INTEGER NOT NULL,
    document BLOB NOT NULL
) STRICT;
