package search

import (
	"context"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// version must change with what the index stores, and with the tokens of any text.
const version = "7"

// Prepare makes the index again, if it is missing or another version of Reprise made it.
func Prepare(ctx context.Context, records *store.Store) error {
	var found string
	read := func(tx *store.Tx) (err error) {
		found, err = tx.IndexVersion()
		return err
	}
	if err := records.View(ctx, read); err != nil || found == version {
		return err
	}
	return records.Update(ctx, func(tx *store.Tx) error {
		if err := read(tx); err != nil || found == version { // another program may have been first
			return err
		}
		return rebuild(tx)
	})
}

func rebuild(tx *store.Tx) error {
	ids, err := tx.IDsToIndex()
	if err != nil {
		return err
	}
	if err := tx.ClearIndex(version); err != nil {
		return err
	}
	const together = 4000
	for some := range slices.Chunk(ids, together) {
		b := newBatch(tx)
		for _, id := range some {
			if id.Type() == catalog.TypeMediaObject {
				continue
			}
			if err := b.include(id); err != nil {
				return err
			}
		}
		if err := b.index(); err != nil {
			return err
		}
	}
	return nil
}
