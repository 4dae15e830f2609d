package client

import (
	"context"

	"github.com/go-resty/resty/v2"

	"reprise/internal/annotation"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

// Annotations reads a user's marks on some scans.
func (c *Client) Annotations(ctx context.Context, user string, scans []catalog.Digest) ([]annotation.Mark, error) {
	found, err := parsed[api.Marks](bodyOf(c.repeatable(ctx, func(request *resty.Request) (*resty.Response, error) {
		return request.SetBody(api.Scans{Scans: scans}).Post(userPath(user) + "/annotations/search")
	})))
	return found.Marks, err
}

// ChangeAnnotations saves a change to a user's marks.
func (c *Client) ChangeAnnotations(ctx context.Context, user string, change annotation.Change) error {
	ctx, cancel := c.bounded(harmless(ctx))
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
