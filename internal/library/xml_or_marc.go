package library

import (
	"bufio"
	"context"
	"errors"
	"io"

	"reprise/internal/api"
	"reprise/internal/marc"
	"reprise/internal/recordxml"
)

// ImportCatalogue imports record XML or MARC, whichever the content is.
func (l *Library) ImportCatalogue(ctx context.Context, content io.Reader, report func(api.CatalogueReport)) error {
	buffered := bufio.NewReaderSize(content, api.CatalogueHead)
	switch head, err := buffered.Peek(api.CatalogueHead); {
	case err != nil && !errors.Is(err, io.EOF):
		return err
	case recordxml.Recognise(head):
		return l.ImportXML(ctx, buffered, report)
	case marc.Recognise(head):
		return l.ImportMARC(ctx, buffered, report)
	}
	return &RefusedError{errors.New("not record XML or MARC")}
}
