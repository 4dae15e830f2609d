package store

import (
	"encoding/json"
	"fmt"
)

// Kind is a set of documents of one type, each under an ID of its own.
type Kind[T any] string

// Get gives nil for a document that is missing.
func (k Kind[T]) Get(t *Tx, id string) (*T, error) {
	found, err := k.read(t, `SELECT document FROM documents WHERE kind = ? AND id = ?`, string(k), id)
	if len(found) == 0 {
		return nil, err
	}
	return found[0], err
}

// All lists those whose IDs begin with a prefix, in the order of the IDs' bytes.
func (k Kind[T]) All(t *Tx, prefix string) ([]*T, error) {
	return k.read(t, `SELECT document FROM documents WHERE kind = ? AND id >= ? AND id < ? ORDER BY id`, string(k), prefix, prefix+"\U0010FFFF")
}

// Any reports whether there is a document.
func (k Kind[T]) Any(t *Tx) (bool, error) {
	ids, err := column[string](t, `SELECT id FROM documents WHERE kind = ? LIMIT 1`, string(k))
	return len(ids) > 0, err
}

func (k Kind[T]) read(t *Tx, query string, args ...any) ([]*T, error) {
	documents, err := column[string](t, query, args...)
	if err != nil {
		return nil, err
	}
	values := make([]*T, len(documents))
	for i, document := range documents {
		if err := json.Unmarshal([]byte(document), &values[i]); err != nil {
			return nil, fmt.Errorf("a stored %s is damaged: %w", k, err)
		}
	}
	return values, nil
}

// Put adds or replaces a document.
func (k Kind[T]) Put(t *Tx, id string, value *T) error {
	document, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return t.exec(`INSERT INTO documents VALUES (?, ?, ?) ON CONFLICT (kind, id) DO UPDATE SET document = excluded.document`, string(k), id, string(document))
}

// Delete removes a document, if it exists.
func (k Kind[T]) Delete(t *Tx, id string) error {
	return t.exec(`DELETE FROM documents WHERE kind = ? AND id = ?`, string(k), id)
}

// ForgetUser removes a user's bookmarks and annotations.
func (t *Tx) ForgetUser(user string) error {
	if err := t.exec(`DELETE FROM bookmarks WHERE "user" = ?`, user); err != nil {
		return err
	}
	return t.exec(`DELETE FROM annotations WHERE "user" = ?`, user)
}
