package client

import (
	"context"
	"image"

	"reprise/internal/catalog"
	"reprise/internal/coverart"
)

// Cover gives a container's cover art, at most size pixels a side, or nil if it has none.
func (c *Client) Cover(ctx context.Context, opened Opened, size int) (image.Image, error) {
	if opened.Container == nil || opened.Container.Cover == nil || size < 1 {
		return nil, nil
	}
	file := catalog.FileInfo{Name: "the cover", SHA256: opened.Container.Cover.SHA256, Size: opened.Container.Cover.Size}
	return coverart.Decode(c.bytes(ctx, file), size)
}
