package library

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// summed is set once every cover and original has been given an MD5. A new library has it from its first opening.
const summed store.Setting = "covers and originals have MD5"

// startSumming completes the checksums of a library that is not summed. A large one opens before
// that is done, and goes on in the background, or at the next opening if it is closed first.
func (l *Library) startSumming(ctx context.Context) {
	const patience = 500 * time.Millisecond
	ctx, cancel := context.WithCancel(context.WithoutCancel(ctx))
	done := make(chan struct{})
	l.stopSumming = func() {
		cancel()
		<-done
	}
	go func() {
		defer close(done)
		_ = l.sumAll(ctx) // it is tried again at the next opening
	}()
	select {
	case <-done:
	case <-time.After(patience):
	}
}

func (l *Library) sumAll(ctx context.Context) error {
	var done string
	var ids []catalog.ID
	if err := l.store.View(ctx, func(tx *store.Tx) (err error) {
		if done, err = tx.Setting(summed); err == nil && done == "" {
			ids, err = tx.WithCoversOrOriginals()
		}
		return err
	}); err != nil || done != "" {
		return err
	}
	for _, id := range ids {
		if err := l.sum(ctx, id); err != nil {
			return err
		}
	}
	return l.store.Update(ctx, func(tx *store.Tx) error {
		_, _, err := tx.Settle(summed, "1")
		return err
	})
}

// eachSum visits the MD5 of every file that a record names. The record may be nil.
func eachSum(record catalog.Record, visit func(catalog.Digest, *string)) {
	switch r := record.(type) {
	case *catalog.Container:
		if r.Cover != nil {
			visit(r.Cover.SHA256, &r.Cover.MD5)
		}
	case *catalog.MediaObject:
		for i := range r.Files {
			file := &r.Files[i]
			if visit(file.SHA256, &file.MD5); file.Original != nil {
				visit(file.Original.SHA256, &file.Original.MD5)
			}
		}
	}
}

// sum reads the files outside any transaction. The record keeps its revision, so that exports stay current.
func (l *Library) sum(ctx context.Context, id catalog.ID) error {
	var record catalog.Record
	err := l.store.View(ctx, func(tx *store.Tx) (err error) {
		record, err = tx.Get(id)
		return err
	})
	sums := map[catalog.Digest]string{}
	eachSum(record, func(digest catalog.Digest, known *string) {
		if *known != "" {
			return
		}
		// A file that is missing or damaged gets none.
		if now, err := l.shelf.Measure(ctx, digest); err == nil && now.SHA256 == digest {
			sums[digest] = now.MD5
		}
	})
	if err == nil && len(sums) > 0 {
		err = l.store.Update(ctx, func(tx *store.Tx) error {
			before, err := tx.Get(id)
			if err != nil {
				return err
			}
			after := catalog.Clone(before)
			eachSum(after, func(digest catalog.Digest, sum *string) { *sum = cmp.Or(*sum, sums[digest]) })
			return tx.Write(store.Change{Before: before, After: after})
		})
	}
	if err == nil || errors.Is(err, ErrNotFound) {
		return ctx.Err()
	}
	return err
}

// sumContainer completes a container and its media, whose files have come after their records.
func (l *Library) sumContainer(ctx context.Context, id catalog.ID) error {
	var found catalog.Records
	if err := l.store.View(ctx, func(tx *store.Tx) error { return tx.Gather(&found, id) }); err != nil {
		return err
	}
	for _, id := range slices.Concat([]catalog.ID{id}, found.Containers[0].MediaObjects) {
		if err := l.sum(ctx, id); err != nil {
			return err
		}
	}
	return nil
}
