package store

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"time"

	"reprise/internal/catalog"
)

// Get reads a record.
func (t *Tx) Get(id catalog.ID) (catalog.Record, error) {
	documents, err := column[string](t, `SELECT document FROM records WHERE id = ?`, id)
	if err != nil {
		return nil, err
	}
	if len(documents) == 0 {
		return nil, fmt.Errorf("%s is %w", id, ErrNotFound)
	}
	record := catalog.New(id.Type())
	if err := json.Unmarshal([]byte(documents[0]), record); err != nil {
		return nil, fmt.Errorf("the stored record %s is damaged: %w", id, err)
	}
	return record, nil
}

// Missing gives those of ids that name no record, each once, in their order.
func (t *Tx) Missing(ids []catalog.ID) ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT value FROM json_each(?) WHERE value NOT IN (SELECT id FROM records)
		GROUP BY value ORDER BY min(key)`, jsonList(ids))
}

// jsonList passes any number of IDs as one parameter, since SQLite limits how many a statement has.
func jsonList(ids []catalog.ID) string {
	list, _ := json.Marshal(append([]catalog.ID{}, ids...)) // strings cannot fail
	return string(list)
}

// Gather adds to a set those of the records that it lacks.
func (t *Tx) Gather(set *catalog.Records, ids ...catalog.ID) error {
	have := map[catalog.ID]bool{}
	for _, record := range set.All() {
		have[record.Head().ID] = true
	}
	for _, id := range ids {
		if have[id] {
			continue
		}
		record, err := t.Get(id)
		if err != nil {
			return err
		}
		set.Add(record)
		have[id] = true
	}
	return nil
}

// Put checks a record and writes it as its next revision. The records that it
// links to must be there already.
func (t *Tx) Put(record catalog.Record) error {
	links := slices.Compact(slices.Sorted(slices.Values(record.Links())))
	var linked catalog.Records
	for _, id := range links {
		// Validate names a missing link together with any other faults.
		if target, err := t.Get(id); err == nil {
			linked.Add(target)
		} else if !errors.Is(err, ErrNotFound) {
			return err
		}
	}
	if err := catalog.Validate(record, &linked); err != nil {
		return err
	}
	head := record.Head()
	head.Revision++
	head.Updated.Time = time.Now().UTC().Truncate(time.Millisecond)
	if head.Created.Time.IsZero() {
		head.Created = head.Updated
	}
	document, err := json.Marshal(record)
	if err != nil {
		return err
	}
	if err := t.exec(`INSERT INTO records VALUES (?, ?) ON CONFLICT DO UPDATE SET document = excluded.document`,
		head.ID, string(document)); err != nil {
		return err
	}
	if err := t.exec(`DELETE FROM links WHERE source = ?`, head.ID); err != nil {
		return err
	}
	for _, target := range links {
		if err := t.exec(`INSERT INTO links VALUES (?, ?)`, head.ID, target); err != nil {
			return err
		}
	}
	return t.putKeys(record)
}

// DeleteUnused removes a record unless another links to it.
func (t *Tx) DeleteUnused(id catalog.ID) error {
	return t.exec(`DELETE FROM records WHERE id = ?1 AND NOT EXISTS (SELECT 1 FROM links WHERE target = ?1)`, id)
}

// Referrers lists the records of one type that link to any of targets, oldest first for each.
func (t *Tx) Referrers(of catalog.Type, targets ...catalog.ID) ([]catalog.ID, error) {
	var found []catalog.ID
	for _, target := range targets {
		sources, err := column[catalog.ID](t,
			`SELECT source FROM links JOIN records ON id = source WHERE target = ? ORDER BY records.rowid`, target)
		if err != nil {
			return nil, err
		}
		found = append(found, slices.DeleteFunc(sources, func(id catalog.ID) bool { return id.Type() != of })...)
	}
	return found, nil
}

// NextID gives an ID that has never been used. Each library has a prefix of its
// own, so that a link into another cannot open the wrong music here.
func (t *Tx) NextID(of catalog.Type) (catalog.ID, error) {
	prefix, _, err := t.Settle("prefix", "R"+rand.Text()[:5])
	if err != nil {
		return "", err
	}
	numbers, err := column[int64](t,
		`INSERT INTO counters VALUES (?, 1) ON CONFLICT DO UPDATE SET last = last + 1 RETURNING last`, of)
	if err != nil {
		return "", err
	}
	return catalog.NewID(prefix, of, numbers[0]), nil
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
