package store

import "reprise/internal/catalog"

// WithCoversOrOriginals lists the records that have such a file, and perhaps a few that only speak of one.
func (t *Tx) WithCoversOrOriginals() ([]catalog.ID, error) {
	return column[catalog.ID](t, `SELECT id FROM records WHERE document LIKE ? OR document LIKE ?`, `%"cover":{%`, `%"original":{%`)
}
