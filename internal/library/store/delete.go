package store

import (
	"fmt"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// InUseError refuses to delete what records refer to.
type InUseError struct {
	What string
	// First is one of the Count records that use it.
	First catalog.Record
	Count int
}

func (e *InUseError) Error() string {
	users := fmt.Sprintf("the %s “%s”", e.First.Type().Noun(), e.First.Heading())
	if e.Count > 1 {
		users += " and " + words.Count(e.Count-1, "other record")
	}
	return fmt.Sprintf("“%s” cannot be deleted: it is in use by %s", e.What, users)
}

// Delete removes a record, or fails with an *InUseError.
func (t *Tx) Delete(id catalog.ID) error {
	record, err := t.Get(id)
	if err != nil {
		return err
	}
	users, err := t.Users(record.Head().ID)
	if err != nil {
		return err
	}
	if len(users) == 0 {
		return t.remove(record)
	}
	first, err := t.Get(users[0])
	if err != nil {
		return err
	}
	return &InUseError{record.Heading(), first, len(users)}
}

// DeleteUnused removes a record unless another links to it.
func (t *Tx) DeleteUnused(id catalog.ID) error {
	if users, err := t.Users(id); err != nil || len(users) > 0 {
		return err
	}
	return t.Delete(id)
}

func (t *Tx) remove(record catalog.Record) error {
	id := record.Head().ID
	delete(t.present, id)
	t.changes = append(t.changes, Change{Before: record})
	return t.exec(`DELETE FROM records WHERE id = ?`, id)
}

// Absorb saves merged, which catalog.Merge made, in place of itself and a duplicate.
// What linked to the duplicate, and what an import knew it by, pass to merged.
func (t *Tx) Absorb(merged, duplicate catalog.Record) error {
	kept, gone := merged.Head().ID, duplicate.Head().ID
	users, err := t.Users(gone)
	if err != nil {
		return err
	}
	for _, statement := range []string{
		`INSERT INTO keys SELECT kind, value, ?1 FROM keys WHERE record = ?2 ON CONFLICT DO NOTHING`,
		`UPDATE manifests SET container = ?1 WHERE container = ?2 AND NOT EXISTS (SELECT 1 FROM manifests WHERE container = ?1)`,
		`INSERT INTO accesses SELECT ?1, count, last_user, last_time FROM accesses WHERE record = ?2
			ON CONFLICT (record) DO UPDATE SET count = accesses.count + excluded.count,
				last_time = CASE WHEN accesses.last_time < excluded.last_time THEN excluded.last_time ELSE accesses.last_time END,
				last_user = CASE WHEN accesses.last_time < excluded.last_time THEN excluded.last_user ELSE accesses.last_user END`,
	} {
		if err := t.exec(statement, kept, gone); err != nil {
			return err
		}
	}
	if err := t.remove(duplicate); err != nil {
		return err
	}
	records := []catalog.Record{merged}
	for _, id := range users {
		if id == kept {
			continue
		}
		user, err := t.Get(id)
		if err != nil {
			return err
		}
		records = append(records, user) // writing it follows the former ID
	}
	return t.Put(records...)
}
