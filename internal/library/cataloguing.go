package library

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// InUseError refuses to delete what records refer to.
type InUseError = store.InUseError

// StaleError means that a record is no longer at the revision that a change was made to.
type StaleError struct{ Record catalog.Record }

func (e *StaleError) Error() string {
	return fmt.Sprintf("someone else has changed “%s” since it was read", e.Record.Heading())
}

// RefusedError is a request that makes no sense for the records that it names.
type RefusedError struct{ Cause error }

func (e *RefusedError) Error() string { return e.Cause.Error() }

// Master reads a record whole, for a cataloguer.
func (l *Library) Master(ctx context.Context, id catalog.ID) (master api.Master, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		record, err := tx.Get(id)
		if err != nil {
			return err
		}
		master.ID = record.Head().ID
		master.Records.Add(record)
		users, err := tx.Users(master.ID)
		if err != nil {
			return err
		}
		if master.UsedBy, err = headings(tx, users, 0); err != nil {
			return err
		}
		if record.Type() == catalog.TypeInstantiation {
			err = tx.Gather(&master.Records, users...)
		}
		needed := catalog.Links(record)
		for _, holder := range master.Records.Containers {
			needed = append(needed, holder.MediaObjects...)
		}
		if object, is := record.(*catalog.MediaObject); is {
			object.Use, err = tx.Use(object.ID)
		}
		return errors.Join(err, tx.Gather(&master.Records, needed...))
	})
	return master, err
}

func headings(tx *store.Tx, ids []catalog.ID, offset int) (api.Headings, error) {
	page := api.Headings{Total: len(ids), Headings: []api.Heading{}}
	for _, id := range ids[min(offset, len(ids)):min(offset+api.HeadingsInAPage, len(ids))] {
		record, err := tx.Get(id)
		if err != nil {
			return page, err
		}
		heading := api.Heading{ID: id, Text: record.Heading()}
		if id.Type() == catalog.TypeInstantiation {
			var holders catalog.Records
			users, err := tx.Users(id)
			if err = errors.Join(err, tx.Gather(&holders, users...)); err != nil {
				return page, err
			}
			if holder := holders.Holder(id); holder != nil {
				heading.Within = holder.Heading()
			}
		}
		page.Headings = append(page.Headings, heading)
	}
	return page, nil
}

// Reviews gives a page of the containers with candidates that have no verdict.
func (l *Library) Reviews(ctx context.Context, offset int) (page api.Headings, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		ids, err := tx.AwaitingReview()
		if err == nil {
			page, err = headings(tx, ids, offset)
		}
		return err
	})
	return page, err
}

// Edit saves a cataloguer's records, all or none. Each is new, with a draft ID, or
// has the revision that it replaces. It fails with a *StaleError or a *catalog.InvalidError.
func (l *Library) Edit(ctx context.Context, records *catalog.Records) (saved api.Saved, err error) {
	err = l.update(ctx, func(tx *store.Tx) error {
		all := records.All()
		for i, record := range all {
			head := record.Head()
			if head.ID != "" && catalog.Find(all[:i], head.ID) != nil {
				return &RefusedError{fmt.Errorf("%s is given twice", head.ID)}
			}
			// These are the library's to set.
			head.FormerIDs, head.Created = nil, catalog.AccessInfo{}
			if !head.ID.Draft() {
				if _, err := current(tx, head.ID, head.Revision); err != nil {
					return err
				}
			}
		}
		saved.Problems, err = tx.Save(all...)
		return err
	})
	saved.Records = *records
	return saved, err
}

// current reads a record that must be at a revision.
func current(tx *store.Tx, id catalog.ID, revision int) (catalog.Record, error) {
	record, err := tx.Get(id)
	if err == nil && (record.Head().Revision != revision || record.Head().ID != id) {
		err = &StaleError{record}
	}
	return record, err
}

// Delete removes a revision of a record, or fails with a *StaleError or an *InUseError.
// A container takes with it the instantiations and media objects that only it used. Files stay.
func (l *Library) Delete(ctx context.Context, id catalog.ID, revision int) error {
	return l.update(ctx, func(tx *store.Tx) error {
		record, err := current(tx, id, revision)
		if err == nil {
			err = tx.Delete(id)
		}
		if container, is := record.(*catalog.Container); is {
			for _, held := range slices.Concat(container.Instantiations, container.MediaObjects) {
				if err == nil {
					err = tx.DeleteUnused(held)
				}
			}
		}
		return err
	})
}

// Merge makes one record of two. The duplicate's ID goes on resolving.
func (l *Library) Merge(ctx context.Context, request api.MergeRequest) error {
	return l.update(ctx, func(tx *store.Tx) error { return merge(tx, request.Keep, request.Duplicate) })
}

func merge(tx *store.Tx, keep, duplicate catalog.ID) error {
	var both catalog.Records
	if err := tx.Gather(&both, keep, duplicate); err != nil {
		return err
	}
	kept, gone := catalog.Find(both.All(), keep), catalog.Find(both.All(), duplicate)
	for _, container := range both.Containers {
		if err := tx.Gather(&both, container.MediaObjects...); err != nil {
			return err
		}
	}
	merged, err := catalog.Merge(kept, gone, both.MediaObjects)
	if err == nil {
		err = checkNotWidened(tx, both.Containers, merged)
	}
	if err != nil {
		return &RefusedError{fmt.Errorf("“%s” cannot be merged into “%s”: %w", gone.Heading(), kept.Heading(), err)}
	}
	return tx.Absorb(merged, gone)
}

// Terms gives what the library has added to the vocabularies.
func (l *Library) Terms(ctx context.Context) (terms catalog.Terms, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		terms, err = tx.Terms()
		return err
	})
	return terms, err
}

// AddTerm adds to a vocabulary, unless it has the term in some spelling.
func (l *Library) AddTerm(ctx context.Context, vocabulary catalog.Vocabulary, term string) error {
	switch term = catalog.CleanLine(term); {
	case vocabulary.Fixed():
		return &RefusedError{fmt.Errorf("%q is not a vocabulary that can be extended", vocabulary)}
	case term == "":
		return &RefusedError{errors.New("a term cannot be empty")}
	}
	return l.update(ctx, func(tx *store.Tx) error {
		_, err := tx.AddTerm(vocabulary, term)
		return err
	})
}

// RemoveTerm takes out a term that the library added, or fails with an *InUseError.
func (l *Library) RemoveTerm(ctx context.Context, vocabulary catalog.Vocabulary, term string) error {
	return l.update(ctx, func(tx *store.Tx) error { return tx.RemoveTerm(vocabulary, term) })
}
