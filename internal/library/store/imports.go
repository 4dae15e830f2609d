package store

import "reprise/internal/catalog"

// LatestImports lists the containers that imports last made or changed, the latest first.
func (t *Tx) LatestImports(limit int) ([]catalog.ID, error) {
	// Replacing a manifest gives it a new row.
	return column[catalog.ID](t, `SELECT container FROM manifests WHERE container LIKE '%/Container/%' ORDER BY rowid DESC LIMIT ?`, limit)
}
