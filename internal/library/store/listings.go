package store

import (
	"encoding/json"
	"fmt"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

// Index is a group of fields that can be searched by itself.
type Index string

// The indexes. A keyword is looked for in all of them.
const (
	CreatorIndex   Index = "creator"
	PerformerIndex Index = "performer"
	WorkIndex      Index = "work"
	OtherIndex     Index = "other"
	AnyIndex       Index = ""
)

// Term is searchable text and where it came from.
type Term struct {
	Index Index `json:"index"`
	api.Match
}

// Entry is a work or container as the search index holds it.
type Entry struct {
	Listing api.Listing `json:"listing"`
	Terms   []Term      `json:"terms"`
	// Pairs are a container's instantiations. Which of them can be followed
	// depends on other containers, so that is decided when it is listed.
	Pairs []api.Pair `json:"pairs,omitempty"`
}

// Prefix asks for a word that begins with Text, which words.Split gave.
type Prefix struct {
	Index Index
	Text  string
}

// PutEntry adds or replaces an entry, which sorts by filingTitle.
func (t *Tx) PutEntry(entry Entry, filingTitle string) error {
	document, err := json.Marshal(entry)
	if err != nil {
		return err
	}
	id := entry.Listing.ID
	numbers, err := column[int64](t, `INSERT INTO listings (id, type, sort_key, document) VALUES (?, ?, ?, ?)
		ON CONFLICT DO UPDATE SET sort_key = excluded.sort_key, document = excluded.document RETURNING number`,
		id, id.Type(), words.SortKey(filingTitle), string(document))
	if err != nil {
		return err
	}
	text := map[Index]string{}
	for _, term := range entry.Terms {
		text[term.Index] += " " + words.Fold(term.Text)
	}
	return t.exec(`INSERT OR REPLACE INTO terms (rowid, creator, performer, work, other) VALUES (?, ?, ?, ?, ?)`,
		numbers[0], text[CreatorIndex], text[PerformerIndex], text[WorkIndex], text[OtherIndex])
}

func (t *Tx) dropEntry(id catalog.ID) error {
	if err := t.exec(`DELETE FROM terms WHERE rowid IN (SELECT number FROM listings WHERE id = ?)`, id); err != nil {
		return err
	}
	return t.exec(`DELETE FROM listings WHERE id = ?`, id)
}

// Entry reads the entry of a work or container.
func (t *Tx) Entry(id catalog.ID) (Entry, error) {
	entries, err := t.entries(`SELECT document FROM listings WHERE id = ?`, id)
	if err != nil {
		return Entry{}, err
	}
	if len(entries) == 0 {
		return Entry{}, fmt.Errorf("the listing of %s is %w", id, ErrNotFound)
	}
	return entries[0], nil
}

// Search gives a page of the entries that have every prefix, and counts them all.
// Works come first, then titles that hold the keywords as typed, then the rest
// by title. An empty type means both. With ids it gives only those, in their order.
func (t *Tx) Search(of catalog.Type, ids []catalog.ID, prefixes []Prefix, offset, limit int) ([]Entry, int, error) {
	where := ` WHERE ?1 IN ('', type)`
	order := `type DESC, sort_key, id`
	if len(prefixes) > 0 {
		order = `type DESC, instr(sort_key, ?5) = 0, sort_key, id`
		where += ` AND number IN (SELECT rowid FROM terms WHERE terms MATCH ?2)`
	}
	from := `FROM listings` + where
	if len(ids) > 0 {
		order = `place`
		from = `FROM (SELECT coalesce(record, value) AS id, min(key) AS place FROM json_each(?6) LEFT JOIN aliases ON alias = value GROUP BY 1) CROSS JOIN listings USING (id)` + where
	}
	args := []any{of, matchExpression(prefixes), limit, offset, keywordKey(prefixes), jsonList(ids)}
	total, err := column[int](t, `SELECT count(*) `+from, args...)
	if err != nil {
		return nil, 0, err
	}
	entries, err := t.entries(`SELECT document `+from+` ORDER BY `+order+` LIMIT ?3 OFFSET ?4`, args...)
	return entries, total[0], err
}

func keywordKey(prefixes []Prefix) string {
	var typed []string
	for _, prefix := range prefixes {
		if prefix.Index == AnyIndex {
			typed = append(typed, prefix.Text)
		}
	}
	return words.SortKey(strings.Join(typed, " "))
}

func matchExpression(prefixes []Prefix) string {
	phrases := make([]string, len(prefixes))
	for i, prefix := range prefixes {
		phrases[i] = `"` + strings.ReplaceAll(prefix.Text, `"`, `""`) + `"*`
		if prefix.Index != AnyIndex {
			phrases[i] = string(prefix.Index) + ":" + phrases[i]
		}
	}
	return strings.Join(phrases, " AND ")
}

func (t *Tx) entries(query string, args ...any) ([]Entry, error) {
	documents, err := column[string](t, query, args...)
	if err != nil {
		return nil, err
	}
	entries := make([]Entry, len(documents))
	for i, document := range documents {
		if err := json.Unmarshal([]byte(document), &entries[i]); err != nil {
			return nil, err
		}
	}
	return entries, nil
}
