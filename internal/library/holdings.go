package library

import (
	"context"
	"fmt"
	"slices"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// FileNeed gives what it takes to read a file, or what is made from it.
func (l *Library) FileNeed(ctx context.Context, digest catalog.Digest) (access.Need, error) {
	f, err := l.facts(ctx)
	if err != nil {
		return access.Need{}, err
	}
	return f.files.get(l.source(ctx), digest, fileNeed)
}

func fileNeed(tx *store.Tx, digest catalog.Digest) (access.Need, error) {
	ids, err := tx.MediaWithFile(digest)
	if err != nil {
		return access.Need{}, err
	}
	if len(ids) == 0 {
		return coverNeed(tx, digest)
	}
	var found catalog.Records
	if err := tx.Gather(&found, ids...); err != nil {
		return access.Need{}, err
	}
	var holdings []access.Holding
	readers := tx.SeenBy(store.Readers)
	for _, object := range found.MediaObjects {
		containers, err := tx.Referrers(catalog.TypeContainer, object.ID)
		if err != nil {
			return access.Need{}, err
		}
		for _, id := range containers {
			h, err := holding(tx, id)
			if err != nil {
				return access.Need{}, err
			}
			if h.Published, err = readers.Shows(id, object.ID); err != nil {
				return access.Need{}, err
			}
			holdings = append(holdings, h)
		}
	}
	return access.ToMedia(useOf(digest, found.MediaObjects), holdings...), nil
}

// coverNeed lets whoever may read a container's record see its cover.
func coverNeed(tx *store.Tx, digest catalog.Digest) (access.Need, error) {
	ids, err := tx.CoveredBy(digest)
	var found catalog.Records
	if err == nil {
		err = tx.Gather(&found, ids...)
	}
	if slices.ContainsFunc(found.Containers, func(c *catalog.Container) bool { return c.Published() }) {
		return access.ToUse(access.Catalogue), err
	}
	return access.ToMedia(access.Display), err
}

// Holding gives what the rules need to know of a container.
func (l *Library) Holding(ctx context.Context, container catalog.ID) (h access.Holding, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		if h, err = holding(tx, container); err != nil {
			return err
		}
		shared, err := sharedRestrictions(tx, h.ID)
		h.Terms = append(h.Terms, shared...)
		return err
	})
	return h, err
}

func holding(tx *store.Tx, id catalog.ID) (access.Holding, error) {
	record, err := tx.Get(id)
	if err != nil {
		return access.Holding{}, err
	}
	container, is := record.(*catalog.Container)
	if !is {
		return access.Holding{}, &RefusedError{fmt.Errorf("%s is not a container", id)}
	}
	courses, err := reserves(tx, container)
	return access.Holding{ID: container.ID, Former: container.FormerIDs, Published: container.Published(), Terms: termsOf(container), Reserves: courses}, err
}
