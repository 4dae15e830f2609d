package library

import (
	"context"
	"time"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/library/search"
	"reprise/internal/library/store"
	"reprise/internal/localuser"
)

// update makes all of write's changes or none. It logs the records that change, and makes them searchable.
func (l *Library) update(ctx context.Context, write func(*store.Tx) error) error {
	return l.updateOnly(ctx, store.Everything, write)
}

// updateOnly is update for an import, and for what should not wait for one.
func (l *Library) updateOnly(ctx context.Context, part store.Part, write func(*store.Tx) error) error {
	defer l.guard.forget()
	return l.store.UpdateOnly(ctx, part, func(tx *store.Tx) error {
		if part != store.Personal {
			if err := l.checkMediaUnmoved(); err != nil {
				return err
			}
		}
		visitor := access.VisitorOf(ctx)
		if tx.User = string(visitor.User); visitor.Owner {
			tx.User = localuser.Login()
		} else if visitor.Address.IsValid() {
			tx.Address = visitor.Address.String()
		}
		if err := write(tx); err != nil {
			return err
		}
		return index(tx, tx.Changes())
	})
}

// index logs changes of records, and makes them searchable.
func index(tx *store.Tx, changes []store.Change) error {
	for _, change := range changes {
		action, record := api.Changed, change.After
		if change.Before == nil {
			action = api.Created
		} else if record == nil {
			action, record = api.Deleted, change.Before
		}
		if err := tx.Log(action.Of(record.Type()), string(record.Head().ID), record.Heading()); err != nil {
			return err
		}
	}
	return search.Apply(tx, changes)
}

// govern is update for a change of who may have what, other than a change of a record. Once it
// returns, every server on the library goes by the change.
func (l *Library) govern(ctx context.Context, write func(*store.Tx) error) error {
	return l.governOnly(ctx, store.Everything, write)
}

func (l *Library) governOnly(ctx context.Context, part store.Part, write func(*store.Tx) error) error {
	err := l.updateOnly(ctx, part, func(tx *store.Tx) error {
		tx.NextGeneration()
		return write(tx)
	})
	if err == nil {
		time.Sleep(remembered)
	}
	return err
}

// Events gives a page of the log.
func (l *Library) Events(ctx context.Context, query api.EventQuery) (events []api.Event, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		events, err = tx.Events(query)
		return err
	})
	return events, err
}
