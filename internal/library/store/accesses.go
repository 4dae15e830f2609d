package store

import (
	"time"

	"reprise/internal/catalog"
)

// Use gives how often a media object has been heard or read.
func (t *Tx) Use(id catalog.ID) (use catalog.Use, err error) {
	var last int64
	err = t.eachRow(func(rows row) error { return rows.Scan(&use.Accesses, &use.Last.User, &last) },
		`SELECT count, last_user, last_time FROM accesses WHERE record = ?`, id)
	if last != 0 {
		use.Last.Time = time.UnixMilli(last).UTC()
	}
	return use, err
}

// SetUse replaces what Use gives.
func (t *Tx) SetUse(id catalog.ID, use catalog.Use) error {
	var last int64
	if !use.Last.Time.IsZero() {
		last = use.Last.Time.UnixMilli()
	}
	return t.exec(`INSERT INTO accesses VALUES (?, ?, ?, ?) ON CONFLICT (record) DO UPDATE SET
		count = excluded.count, last_user = excluded.last_user, last_time = excluded.last_time`, id, use.Accesses, use.Last.User, last)
}
