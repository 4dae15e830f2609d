package library

import (
	"context"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// audienceOf says which library the context's visitor sees. All that this file reads goes by it.
func audienceOf(ctx context.Context) store.Audience {
	if visitor := access.VisitorOf(ctx); visitor.Staff || visitor.Owner {
		return store.Staff
	}
	return store.Readers
}

// Record reads one record.
func (l *Library) Record(ctx context.Context, id catalog.ID) (record catalog.Record, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		record, err = tx.SeenBy(audienceOf(ctx)).Get(id)
		return err
	})
	return record, err
}

// Related reads a record and those that a window needs with it.
func (l *Library) Related(ctx context.Context, id catalog.ID) (related *catalog.Records, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		related, err = tx.SeenBy(audienceOf(ctx)).Related(id)
		return err
	})
	return related, err
}

// Linked reads a record and those that its description names.
func (l *Library) Linked(ctx context.Context, id catalog.ID) (linked *catalog.Records, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		linked, err = tx.SeenBy(audienceOf(ctx)).Linked(id)
		return err
	})
	return linked, err
}

// Missing gives those of ids that name no record, each once, in their order.
func (l *Library) Missing(ctx context.Context, ids []catalog.ID) (missing []catalog.ID, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		missing, err = tx.SeenBy(audienceOf(ctx)).Missing(ids)
		return err
	})
	return missing, err
}

// Search answers a query.
func (l *Library) Search(ctx context.Context, query api.Query) (results api.Results, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		results, err = l.searcher.Run(tx, audienceOf(ctx), query)
		return err
	})
	return results, err
}
