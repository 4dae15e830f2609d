package client

import (
	"context"
	"fmt"

	"reprise/internal/catalog"
)

// Opened is a container, ready to be played or read.
type Opened struct {
	Container *catalog.Container
	Related   *catalog.Records
	// Run is its sound or its pages, and is never empty.
	Run catalog.Run[catalog.ContainerOffset]
}

// OpenContainer reads a container for its sound or for its pages.
func (c *Client) OpenContainer(ctx context.Context, id catalog.ID, kind catalog.DocumentType) (Opened, error) {
	related, err := c.Related(ctx, id)
	if err != nil {
		return Opened{}, err
	}
	container := catalog.Find(related.Containers, id)
	if container == nil {
		return Opened{}, fmt.Errorf("%s is not a recording or a score", id)
	}
	run := container.Run(kind, related.MediaObjects)
	if len(run) == 0 {
		lacks := map[catalog.DocumentType]string{catalog.Sound: "sound", catalog.Score: "pages"}[kind]
		return Opened{}, fmt.Errorf("“%s” has no %s in this library", container.DisplayTitle.Text, lacks)
	}
	return Opened{container, related, run}, nil
}
