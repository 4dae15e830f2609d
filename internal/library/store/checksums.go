package store

import "reprise/internal/catalog"

// WithCoversOrOriginals lists the records that have such a file, and perhaps a few that only speak of one.
// It reads only records that name files, of which a large catalogue may have few.
func (t *Tx) WithCoversOrOriginals() ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT id FROM records WHERE id IN (SELECT record FROM keys WHERE kind IN ('cover', 'file'))
		AND (document LIKE ? OR document LIKE ?)`, `%"cover":{%`, `%"original":{%`)
}
