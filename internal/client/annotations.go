package client

import (
	"context"

	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

// Annotations reads a user's marks on some scans.
func (c *Client) Annotations(ctx context.Context, user string, scans []catalog.Digest) ([]annotation.Mark, error) {
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	found, err := parsed[api.Marks](c.checked(c.http.R().SetContext(ctx).SetBody(api.Scans{Scans: scans}).Post(userPath(user) + "/annotations/search")))
	return found.Marks, err
}

// ChangeAnnotations saves a change to a user's marks.
func (c *Client) ChangeAnnotations(ctx context.Context, user string, change annotation.Change) error {
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	_, err := c.checked(c.http.R().SetContext(ctx).SetBody(change).Patch(userPath(user) + "/annotations"))
	return err
}

// Sheets names the pages of a container's run, as its annotations do.
func Sheets(run catalog.Run[catalog.ContainerOffset], media []*catalog.MediaObject) (sheets []annotation.Sheet) {
	for _, span := range fileSpans(run, media) {
		sheets = append(sheets, annotation.Sheets(span.File.Imported(), span.File.Extent)...)
	}
	return sheets
}
