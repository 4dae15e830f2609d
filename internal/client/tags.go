package client

import (
	"context"

	"reprise/internal/catalog"
	"reprise/internal/tags"
)

// Tags reads those of a sound file in the library. What cannot be read is left out.
func (c *Client) Tags(ctx context.Context, file catalog.FileInfo) tags.Tags {
	return tags.Read(c.bytes(ctx, file))
}
