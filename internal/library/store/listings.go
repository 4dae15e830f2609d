package store

import "reprise/internal/catalog"

// Number is what the search index knows a record by. Numbers are dense, and start at 1.
type Number int32

// Entry is one record in the search index. Package search gives its parts their meaning.
type Entry struct {
	Number Number
	ID     catalog.ID
	// Node is empty for a record that has only been given its number.
	Node           []byte
	Summary, Terms string
}

// Standing is where an entry is among FirstEntries, and for whom.
type Standing struct {
	// SortKey is nil for an entry that is not listed there.
	SortKey []byte
	// Hidden keeps the record from readers, by every way.
	Hidden bool
	// Offline is by Audience. Whether a work is offline follows from its Tally instead.
	Offline [Staff + 1]bool
}

func (t *Tx) entries(from string, args ...any) (found []Entry, err error) {
	err = t.eachRow(func(rows row) error {
		var number int64
		var id string
		var e Entry
		err := rows.Scan(&number, &id, &e.Node, &e.Summary, &e.Terms)
		e.Number, e.ID = Number(number), catalog.ID(id)
		found = append(found, e)
		return err
	}, `SELECT number, e.id, node, summary, terms FROM `+from, args...)
	return found, err
}

// Entries reads the entries that have some numbers.
func (t *Tx) Entries(numbers []Number) ([]Entry, error) {
	return t.entries(t.numbers()+` CROSS JOIN entries e WHERE number = value`+t.inListOrder(), asArray(numbers))
}

// EntriesOf reads the entries of some records, by their present IDs.
func (t *Tx) EntriesOf(ids []catalog.ID) ([]Entry, error) {
	return t.entries(t.texts()+` CROSS JOIN entries e WHERE e.id = value`+t.inListOrder(), asArray(ids))
}

// Numbered is a record's ID and its number.
type Numbered struct {
	ID     catalog.ID
	Number Number
	Hidden bool
}

// Numbers gives those of ids that the index has for an audience, in their order. A former ID gives the present one.
func (t *Tx) Numbers(to Audience, ids []catalog.ID) (found []Numbered, err error) {
	err = t.eachRow(func(rows row) error {
		var id string
		var number, hidden int64
		err := rows.Scan(&id, &number, &hidden)
		found = append(found, Numbered{catalog.ID(id), Number(number), hidden != 0})
		return err
	}, `SELECT e.id, number, hidden FROM `+t.texts()+` LEFT JOIN aliases ON alias = value
		CROSS JOIN entries e WHERE e.id = coalesce(record, value) AND hidden <= ? ORDER BY key`, asArray(ids), int64(to))
	return found, err
}

// shownAmong gives those of ids, present or former, whose entries readers may see.
func (t *Tx) shownAmong(ids []catalog.ID) ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT value FROM `+t.texts()+` LEFT JOIN aliases ON alias = value
		CROSS JOIN entries e WHERE e.id = coalesce(record, value) AND hidden = 0`, asArray(ids))
}

// LastNumber gives the highest number in use.
func (t *Tx) LastNumber() (Number, error) {
	last, err := column[Number](t, `SELECT coalesce(max(number), 0) FROM entries`)
	if err != nil {
		return 0, err
	}
	return last[0], nil
}

// PutEntry adds or replaces an entry.
func (t *Tx) PutEntry(e Entry, s Standing) error {
	var key any
	if s.SortKey != nil {
		key = s.SortKey
	}
	return t.exec(`INSERT INTO entries (number, id, type, offline, readers_offline, hidden, sort_key, node, summary, terms)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (number) DO UPDATE SET
		offline = CASE entries.type WHEN 'Work' THEN entries.offline ELSE excluded.offline END,
		readers_offline = CASE entries.type WHEN 'Work' THEN entries.readers_offline ELSE excluded.readers_offline END,
		hidden = excluded.hidden, sort_key = excluded.sort_key, node = excluded.node, summary = excluded.summary, terms = excluded.terms`,
		int64(e.Number), string(e.ID), string(e.ID.Type()), oneIf(s.Offline[Staff]), oneIf(s.Offline[Readers]), oneIf(s.Hidden), key, e.Node, e.Summary, e.Terms)
}

func oneIf(condition bool) (one int64) {
	if condition {
		one = 1
	}
	return one
}

// DropEntry removes an entry.
func (t *Tx) DropEntry(number Number) error {
	if err := t.exec(`DELETE FROM tallies WHERE work = ?`, number); err != nil {
		return err
	}
	return t.exec(`DELETE FROM entries WHERE number = ?`, number)
}

// FirstEntries gives a page of the works and containers, or of one of those types: what is
// online first, and works before containers. It reads no more of them than offset and limit.
func (t *Tx) FirstEntries(to Audience, of catalog.Type, offset, limit int) ([]Number, error) {
	listed, offline := `SELECT number FROM entries WHERE sort_key IS NOT NULL`, `offline`
	if to == Readers {
		listed, offline = listed+` AND hidden = 0`, `readers_offline`
	}
	page := ` ORDER BY ` + offline + `, type DESC, sort_key, number LIMIT ? OFFSET ?`
	if of == "" {
		return column[Number](t, listed+page, limit, offset)
	}
	return column[Number](t, listed+` AND `+offline+` IN (0, 1) AND type = ?`+page, of, limit, offset)
}

// IndexVersion gives what ClearIndex was last given, or "".
func (t *Tx) IndexVersion() (string, error) { return t.Setting("index") }

// ClearIndex empties the search index, to be made again in some version of its format.
// Spellings stay, since a program that is running counts on their numbers.
func (t *Tx) ClearIndex(version string) error {
	for _, table := range []string{"entries", "blocks", "postings", "tallies", "openings"} {
		if err := t.exec(`DELETE FROM ` + table); err != nil {
			return err
		}
	}
	return t.set("index", version)
}

// IDsToIndex lists every record, oldest first.
func (t *Tx) IDsToIndex() ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT id FROM records ORDER BY rowid`)
}
