package store

import (
	"crypto/rand"

	"reprise/internal/catalog"
)

// NextID gives an ID that has never been used. Each library has a prefix of its
// own, so that a link into another cannot open the wrong music here.
func (t *Tx) NextID(of catalog.Type) (catalog.ID, error) {
	if t.prefix == "" {
		var err error
		if t.prefix, _, err = t.Settle("prefix", "R"+rand.Text()[:5]); err != nil {
			return "", err
		}
	}
	for {
		numbers, err := column[int64](t,
			`INSERT INTO counters VALUES (?, 1) ON CONFLICT DO UPDATE SET last = last + 1 RETURNING last`, of)
		if err != nil {
			return "", err
		}
		// An imported record may have it, if this library is the older copy of another.
		id := catalog.NewID(t.prefix, of, numbers[0])
		if taken, err := t.Resolve(id); err != nil || taken == "" {
			return id, err
		}
	}
}

// Setting is the name of a value that the library keeps about itself.
type Setting string

// Settle gives a setting's value. If it has none yet it takes initial, and fresh is true.
func (t *Tx) Settle(name Setting, initial string) (value string, fresh bool, err error) {
	values, err := column[string](t, `SELECT value FROM settings WHERE name = ?`, name)
	if err != nil {
		return "", false, err
	}
	if len(values) > 0 {
		return values[0], false, nil
	}
	return initial, true, t.exec(`INSERT INTO settings VALUES (?, ?)`, name, initial)
}
