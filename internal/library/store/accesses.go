package store

import (
	"database/sql"
	"errors"
	"time"

	"reprise/internal/catalog"
)

// Use gives how often a media object has been heard or read.
func (t *Tx) Use(id catalog.ID) (use catalog.Use, err error) {
	var last int64
	err = t.tx.QueryRowContext(t.ctx, `SELECT count, last_user, last_time FROM accesses WHERE record = ?`, id).
		Scan(&use.Accesses, &use.Last.User, &last)
	if errors.Is(err, sql.ErrNoRows) {
		return use, nil
	}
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
	return t.exec(`INSERT OR REPLACE INTO accesses VALUES (?, ?, ?, ?)`, id, use.Accesses, use.Last.User, last)
}
