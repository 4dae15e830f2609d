package store

import (
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
)

type key struct {
	kind  keyKind
	value string
}

// keysOf gives the keys that follow from a record itself, which may be nil. So a
// library that was restored from an export recognises all that the first one did.
func keysOf(record catalog.Record) (keys []key) {
	add := func(kind keyKind, values ...string) {
		for _, value := range values {
			if k := (key{kind, value}); !slices.Contains(keys, k) {
				keys = append(keys, k)
			}
		}
	}
	var elsewhere []string
	switch r := record.(type) {
	case nil:
		return nil
	case *catalog.Contributor:
		for _, name := range heading.Names(r) {
			add(nameKey, nameValue(name), nameValue(heading.ParseName(name, r.Kind).Base))
		}
		elsewhere = r.OtherSystemIDs
	case *catalog.Work:
		for _, k := range heading.WorkKeys(r) {
			add(workKey, string(k))
		}
		elsewhere = r.OtherSystemIDs
	case *catalog.MediaObject:
		for _, file := range r.Files {
			add(fileKey, string(file.Imported()), string(file.SHA256))
		}
	case *catalog.Container:
		if elsewhere = r.OtherSystemIDs; r.AwaitsReview() {
			add(reviewKey, "open")
		}
		if r.Cover != nil {
			add(coverKey, string(r.Cover.SHA256))
		}
	}
	if len(elsewhere) > 0 { // another export may leave out the name of the system
		_, number, _ := strings.Cut(elsewhere[0], ")")
		add(systemKey, number)
	}
	if add(systemKey, elsewhere...); slices.ContainsFunc(elsewhere, func(id string) bool { return !strings.HasPrefix(id, "(") }) {
		for _, c := range heading.Copies(record.Head().Notes) {
			add(copyKey, copyValue(c))
		}
	}
	return keys
}

func copyValue(c heading.Copy) string {
	digest := sha256.Sum256([]byte(c))
	return base64.RawStdEncoding.EncodeToString(digest[:15])
}

func (t *Tx) putKeys(change Change) error {
	id, keys := change.After.Head().ID, keysOf(change.After)
	if change.Before != nil {
		if slices.Equal(keysOf(change.Before), keys) && slices.Equal(change.Before.Head().FormerIDs, change.After.Head().FormerIDs) {
			return nil
		}
		if err := t.exec(`DELETE FROM keys WHERE record = ? AND kind != ?`, id, originKey); err != nil {
			return err
		}
	}
	for _, k := range keys {
		if err := t.addKey(k, id); err != nil {
			return err
		}
	}
	return nil
}

func (t *Tx) addKey(k key, record catalog.ID) error {
	if k.value == "" {
		return nil
	}
	return t.exec(`INSERT INTO keys VALUES (?, ?, ?) ON CONFLICT DO NOTHING`, string(k.kind), k.value, string(record))
}

// CompleteKeys adds the keys that records from before migration 6 lack.
func (t *Tx) CompleteKeys() error {
	if missing, err := column[string](t, `DELETE FROM settings WHERE name = 'keys missing' RETURNING name`); err != nil || len(missing) == 0 {
		return err
	}
	_, next, err := t.ExportIDs(nil)
	for err == nil {
		var ids []catalog.ID
		if ids, err = next(); len(ids) == 0 {
			break
		}
		for _, id := range ids {
			record, err := t.Get(id)
			if err == nil {
				err = t.putKeys(Change{After: record})
			}
			if err != nil && !errors.Is(err, ErrDamaged) {
				return err
			}
		}
	}
	return err
}
