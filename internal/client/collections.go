package client

import (
	"context"
	"fmt"

	"reprise/internal/collection"
)

func collectionPath(id collection.ID) string { return "/collections/" + id.String() }

// Repository reads the library's name and link.
func (c *Client) Repository(ctx context.Context) (collection.Repository, error) {
	return parsed[collection.Repository](c.get(ctx, "/repository", nil))
}

// SaveRepository replaces the revision that it has.
func (c *Client) SaveRepository(ctx context.Context, r collection.Repository) (collection.Repository, error) {
	return parsed[collection.Repository](c.checked(c.replacing(ctx, r.Revision).SetBody(r).Put("/repository")))
}

// Collections lists the courses and collections that the user may see.
func (c *Client) Collections(ctx context.Context) (collection.List, error) {
	return parsed[collection.List](c.get(ctx, "/collections", nil))
}

// Collection reads one with its items.
func (c *Client) Collection(ctx context.Context, id collection.ID) (collection.View, error) {
	return parsed[collection.View](c.get(ctx, collectionPath(id), nil))
}

// CreateCollection makes an empty one.
func (c *Client) CreateCollection(ctx context.Context, described collection.Collection) (collection.View, error) {
	return parsed[collection.View](c.checked(c.http.R().SetContext(ctx).SetBody(described).Post("/collections")))
}

// SaveCollection replaces the revision that a view has, unless that is Stale.
func (c *Client) SaveCollection(ctx context.Context, view collection.View) (collection.View, error) {
	ctx, cancel := c.bounded(ctx)
	defer cancel()
	view.Items = append([]collection.Item{}, view.Items...)
	return parsed[collection.View](c.checked(c.replacing(ctx, view.Revision).SetBody(view).Put(collectionPath(view.ID))))
}

// ChangeCollection makes a change to the latest revision, and again if someone else saves first.
func (c *Client) ChangeCollection(ctx context.Context, id collection.ID, change func(*collection.View) error) (collection.View, error) {
	const tries = 8
	for try := 1; ; try++ {
		view, err := c.Collection(ctx, id)
		if err == nil {
			err = change(&view)
		}
		if err == nil {
			view, err = c.SaveCollection(ctx, view)
		}
		if !Stale(err) || try == tries {
			return view, err
		}
	}
}

// DeleteCollection removes a revision of one.
func (c *Client) DeleteCollection(ctx context.Context, id collection.ID, revision int) error {
	_, err := c.checked(c.replacing(ctx, revision).Delete(collectionPath(id)))
	return err
}

// AddToCollection adds items, all or none.
func (c *Client) AddToCollection(ctx context.Context, id collection.ID, items ...collection.Addition) (collection.Added, error) {
	return parsed[collection.Added](c.checked(c.http.R().SetContext(ctx).SetBody(collection.Additions{Items: items}).Post(collectionPath(id) + "/items")))
}

// CollectionFile fetches an item's timeline, bookmarks or playlist.
func (c *Client) CollectionFile(ctx context.Context, id collection.ID, item collection.ItemID) (collection.File, error) {
	return parsed[collection.File](c.get(ctx, fmt.Sprintf("%s/items/%d/file", collectionPath(id), item), nil))
}
