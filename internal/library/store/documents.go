package store

import (
	"encoding/json"
	"fmt"
)

// Kind is a set of documents of one type, each under an ID of its own.
type Kind[T any] string

// lastCharacter sorts after whatever may follow a prefix.
const lastCharacter = "\U0010FFFF"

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
	return k.read(t, `SELECT document FROM documents WHERE kind = ? AND id >= ? AND id < ? ORDER BY id`, string(k), prefix, prefix+lastCharacter)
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
		if values[i], err = k.decode(document); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (k Kind[T]) decode(document string) (*T, error) {
	value := new(T)
	if err := json.Unmarshal([]byte(document), value); err != nil {
		return nil, fmt.Errorf("a stored %s is damaged: %w", k, err)
	}
	return value, nil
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

// DeleteAll removes the documents whose IDs begin with a prefix.
func (k Kind[T]) DeleteAll(t *Tx, prefix string) error {
	return t.exec(`DELETE FROM documents WHERE kind = ? AND id >= ? AND id < ?`, string(k), prefix, prefix+lastCharacter)
}

// DeleteFunc is DeleteAll for those of which gone reports true.
func (k Kind[T]) DeleteFunc(t *Tx, prefix string, gone func(*T) bool) error {
	var ids []string
	err := t.eachRow(func(rows row) error {
		var id, document string
		if err := rows.Scan(&id, &document); err != nil {
			return err
		}
		value, err := k.decode(document)
		if err == nil && gone(value) {
			ids = append(ids, id)
		}
		return err
	}, `SELECT id, document FROM documents WHERE kind = ? AND id >= ? AND id < ?`, string(k), prefix, prefix+lastCharacter)
	for i := 0; i < len(ids) && err == nil; i++ {
		err = k.Delete(t, ids[i])
	}
	return err
}

// ForgetUser removes a user's bookmarks and annotations.
func (t *Tx) ForgetUser(user string) error {
	if err := t.exec(`DELETE FROM bookmarks WHERE "user" = ?`, user); err != nil {
		return err
	}
	return t.exec(`DELETE FROM annotations WHERE "user" = ?`, user)
}
