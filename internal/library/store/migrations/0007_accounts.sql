-- +goose Up
-- Whatever is not a catalogue record: users, groups, services, tokens, collections and the like.
CREATE TABLE documents (
    kind     TEXT NOT NULL,
    id       TEXT NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (kind, id)
) STRICT, WITHOUT ROWID;

-- Who did what. The time is in Unix milliseconds. Rows are only ever added.
CREATE TABLE events (
    number  INTEGER PRIMARY KEY,
    time    INTEGER NOT NULL,
    actor   TEXT NOT NULL,
    address TEXT NOT NULL,
    action  TEXT NOT NULL,
    subject TEXT NOT NULL,
    detail  TEXT NOT NULL
) STRICT;
CREATE INDEX events_by_subject ON events (subject);

-- +goose StatementBegin
CREATE TRIGGER events_are_not_changed BEFORE UPDATE ON events BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
-- +goose StatementEnd
-- +goose StatementBegin
CREATE TRIGGER events_are_not_deleted BEFORE DELETE ON events BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;
-- +goose StatementEnd

-- A cover is served to whoever may see its container.
INSERT INTO keys SELECT 'cover', document ->> '$.cover.sha256', id FROM records
    WHERE id LIKE '%/Container/%' AND CASE WHEN json_valid(document) THEN document ->> '$.cover.sha256' END IS NOT NULL;
