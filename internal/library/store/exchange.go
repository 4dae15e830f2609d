package store

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"

	"reprise/internal/catalog"
)

// exchangePage is how many rows a walk through a whole table holds at a time.
const exchangePage = 500

// ExportIDs counts records, and lists them oldest first: all, or some and all that those link to.
func (t *Tx) ExportIDs(some []catalog.ID) (count int, next func() ([]catalog.ID, error), err error) {
	if len(some) > 0 {
		ids, err := column[catalog.ID](t, `WITH RECURSIVE needed (id) AS (
				SELECT coalesce(record, value) FROM `+t.texts()+` LEFT JOIN aliases ON alias = value
				UNION SELECT target FROM links JOIN needed ON source = needed.id)
			SELECT records.id FROM needed CROSS JOIN records WHERE records.id = needed.id ORDER BY records.rowid`, asArray(some))
		return len(ids), func() (all []catalog.ID, _ error) {
			all, ids = ids, nil
			return all, nil
		}, err
	}
	counts, err := column[int](t, `SELECT count(*) FROM records`)
	if err != nil {
		return 0, nil, err
	}
	var last catalog.ID
	return counts[0], func() ([]catalog.ID, error) {
		ids, err := column[catalog.ID](t, `SELECT id FROM records
			WHERE rowid > coalesce((SELECT rowid FROM records WHERE id = ?), 0) ORDER BY rowid LIMIT ?`, last, exchangePage)
		if len(ids) > 0 {
			last = ids[len(ids)-1]
		}
		return ids, err
	}, nil
}

// KeepForeign keeps, once, unknown markup that an imported file had outside its records.
func (t *Tx) KeepForeign(foreign catalog.Foreign) error {
	identity := foreign.Markup
	for _, step := range foreign.Within {
		identity += step.Name + step.Key
	}
	document, err := json.Marshal(foreign)
	if err != nil {
		return err
	}
	return t.exec(`INSERT INTO settings VALUES (?, ?) ON CONFLICT DO NOTHING`, fmt.Sprintf("foreign/%x", sha256.Sum256([]byte(identity))), string(document))
}

// Foreign gives all that KeepForeign kept, in order.
func (t *Tx) Foreign() ([]catalog.Foreign, error) {
	return decoded[catalog.Foreign](column[string](t, `SELECT value FROM settings WHERE name > 'foreign/' AND name < 'foreign0' ORDER BY rowid`))
}

func decoded[Value any](documents []string, err error) ([]Value, error) {
	values := make([]Value, len(documents))
	for i := 0; i < len(documents) && err == nil; i++ {
		err = json.Unmarshal([]byte(documents[i]), &values[i])
	}
	return values, err
}

const editedKey keyKind = "xml-edit"

// NoteXMLEdit notes that a record's present revision was made by editing an export of an earlier one.
func (t *Tx) NoteXMLEdit(record *catalog.Header, exported int) error {
	if err := t.exec(`DELETE FROM keys WHERE record = ? AND kind = ?`, record.ID, editedKey); err != nil {
		return err
	}
	return t.addKey(key{editedKey, editValue(record, exported)}, record.ID)
}

func editValue(record *catalog.Header, exported int) string {
	return fmt.Sprint(record.ID, " ", record.Revision, " ", exported)
}

// FromXMLEdit reports whether NoteXMLEdit noted the same.
func (t *Tx) FromXMLEdit(record *catalog.Header, exported int) (bool, error) {
	ids, err := t.lookup(editedKey, editValue(record, exported))
	return len(ids) > 0, err
}

// FollowFormerIDs makes a record link by present IDs, as Write would.
func (t *Tx) FollowFormerIDs(record catalog.Record) error {
	_, err := t.presentLinks(record)
	return err
}

// Forget drops what the transaction has remembered, which would grow with a long import.
func (t *Tx) Forget() { t.remembered = nothingRemembered() }

// Ledger holds a note on each record of a file, on disk, until the transaction ends.
type Ledger[Note any] struct{ tx *Tx }

// NewLedger begins a transaction's one ledger, which must be closed before a commit.
func NewLedger[Note any](t *Tx) (Ledger[Note], error) {
	return Ledger[Note]{t}, t.exec(t.either(
		`CREATE TEMP TABLE ledger (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, note TEXT NOT NULL)`,
		`CREATE TEMP TABLE ledger (number BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY, id TEXT COLLATE "C" NOT NULL UNIQUE, note TEXT NOT NULL)`))
}

// Close empties the ledger.
func (l Ledger[Note]) Close() error { return l.tx.exec(`DROP TABLE ledger`) }

// Add notes a record that the ledger lacks.
func (l Ledger[Note]) Add(id catalog.ID, note Note) error {
	document, err := json.Marshal(note)
	if err != nil {
		return err
	}
	return l.tx.exec(`INSERT INTO ledger (id, note) VALUES (?, ?)`, id, string(document))
}

// Find gives the note on a record, or nil.
func (l Ledger[Note]) Find(id catalog.ID) (*Note, error) {
	notes, err := decoded[Note](column[string](l.tx, `SELECT note FROM ledger WHERE id = ?`, id))
	if err != nil || len(notes) == 0 {
		return nil, err
	}
	return &notes[0], nil
}

// Pages visits all the notes in the order that they were added.
func (l Ledger[Note]) Pages(visit func([]Note) error) error {
	for after := 0; ; after += exchangePage {
		notes, err := decoded[Note](column[string](l.tx, `SELECT note FROM ledger WHERE number > ? ORDER BY number LIMIT ?`, after, exchangePage))
		if err != nil || len(notes) == 0 {
			return err
		}
		if err := visit(notes); err != nil {
			return err
		}
	}
}
