package library

import (
	"cmp"
	"context"
	"errors"
	"io"

	"golang.org/x/sync/errgroup"

	"reprise/internal/api"
	"reprise/internal/library/marcimport"
	"reprise/internal/library/store"
	"reprise/internal/marc"
)

// ImportMARC imports a file of MARC records in any of its formats, a batch to a transaction.
// It calls report after each batch, from one goroutine, and at least once. What has been
// reported stays if it then fails or is cancelled. A file that is not MARC is a *RefusedError.
func (l *Library) ImportMARC(ctx context.Context, content io.Reader, report func(api.CatalogueReport)) error {
	reader, err := marc.NewReader(content)
	if errors.Is(err, marc.ErrNotMARC) {
		return &RefusedError{err}
	} else if err != nil {
		return err
	}
	batches := make(chan []marcimport.Item)
	writing, ctx := errgroup.WithContext(ctx)
	writing.Go(func() error {
		writer := marcimport.NewWriter()
		for batch := range batches {
			var step api.CatalogueReport
			if err := l.updateOnly(ctx, store.Catalogue, func(tx *store.Tx) (err error) {
				step, err = writer.Write(tx, batch)
				return err
			}); err != nil {
				return err
			}
			report(step)
		}
		return nil
	})
	// Reading stays on this goroutine, so that nothing touches content after the return.
	err = marcimport.Read(ctx, reader, batches)
	close(batches)
	return cmp.Or(writing.Wait(), err)
}
