package store

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/catalog"
)

// ErrDamaged is wrapped by the error for a stored record that cannot be read.
var ErrDamaged = errors.New("damaged")

// Get reads the record that has an ID, or had it.
func (t *Tx) Get(id catalog.ID) (catalog.Record, error) {
	documents, err := column[string](t, `SELECT document FROM records WHERE id = ?`, string(id))
	if err == nil && len(documents) == 0 {
		documents, err = column[string](t, `SELECT document FROM aliases JOIN records ON id = record WHERE alias = ?`, id)
	}
	if err != nil {
		return nil, err
	}
	if len(documents) == 0 {
		return nil, fmt.Errorf("%s is %w", id, ErrNotFound)
	}
	record := catalog.New(id.Type())
	if err := json.Unmarshal([]byte(documents[0]), record); err != nil {
		return nil, fmt.Errorf("the stored record %s is %w: %w", id, ErrDamaged, err)
	} else if record.Head().ID.Type() != id.Type() {
		return nil, fmt.Errorf("the stored record %s is %w: it has lost its ID", id, ErrDamaged)
	}
	t.present[record.Head().ID] = true
	return record, nil
}

// find is Get, but gives nil for a record that is missing.
func (t *Tx) find(id catalog.ID) (catalog.Record, error) {
	record, err := t.Get(id)
	if errors.Is(err, ErrNotFound) {
		return nil, nil
	}
	return record, err
}

// Resolve gives the present ID of a record, or "" if there is none.
func (t *Tx) Resolve(id catalog.ID) (catalog.ID, error) {
	if t.present[id] {
		return id, nil
	}
	ids, err := column[catalog.ID](t, `SELECT id FROM records WHERE id = ?1 UNION ALL SELECT record FROM aliases WHERE alias = ?1`, id)
	if err != nil || len(ids) == 0 {
		return "", err
	}
	t.present[ids[0]] = true
	return ids[0], nil
}

// Vouch spares Resolve a look-up. The caller has seen the record under this ID, in the transaction's Generation.
func (t *Tx) Vouch(id catalog.ID) { t.present[id] = true }

// Missing gives those of ids that name no record, each once, in their order.
func (t *Tx) Missing(ids []catalog.ID) ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT value FROM `+t.texts()+`
		WHERE NOT EXISTS (SELECT 1 FROM records WHERE id = value) AND NOT EXISTS (SELECT 1 FROM aliases WHERE alias = value)
		GROUP BY value ORDER BY min(key)`, asArray(ids))
}

// Gather adds to a set those of the records that it lacks.
func (t *Tx) Gather(set *catalog.Records, ids ...catalog.ID) error { return gather(t.Get, set, ids) }

func gather(get func(catalog.ID) (catalog.Record, error), set *catalog.Records, ids []catalog.ID) error {
	have := map[catalog.ID]bool{}
	for _, record := range set.All() {
		have[record.Head().ID] = true
	}
	for _, id := range ids {
		if have[id] {
			continue
		}
		record, err := get(id)
		if err != nil {
			return err
		}
		if present := record.Head().ID; !have[present] {
			set.Add(record)
			have[present] = true
		}
	}
	return nil
}

// Users lists the records that link to one, oldest first.
func (t *Tx) Users(id catalog.ID) ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT source FROM links JOIN records ON id = source WHERE target = ? ORDER BY records.rowid`, id)
}

// Referrers lists the records of one type that link to any of targets, oldest first for each.
func (t *Tx) Referrers(of catalog.Type, targets ...catalog.ID) ([]catalog.ID, error) {
	var found []catalog.ID
	for _, target := range targets {
		sources, err := t.Users(target)
		if err != nil {
			return nil, err
		}
		found = append(found, slices.DeleteFunc(sources, func(id catalog.ID) bool { return id.Type() != of })...)
	}
	return found, nil
}

// InUse reports whether any record links to one.
func (t *Tx) InUse(id catalog.ID) (bool, error) {
	users, err := column[string](t, `SELECT source FROM links WHERE target = ? LIMIT 1`, id)
	return len(users) > 0, err
}
