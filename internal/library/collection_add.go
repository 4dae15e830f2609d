package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/library/store"
)

// mostFileBytes keeps one instructor from filling the disk.
const mostFileBytes = 512 << 20

var errTooManyItems = &RefusedError{fmt.Errorf("a collection has a limit of %d items", collection.MaxItems)}

// AddToCollection adds items, all or none, each after the others under its heading.
func (l *Library) AddToCollection(ctx context.Context, id collection.ID, additions []collection.Addition) (added collection.Added, err error) {
	if len(additions) == 0 {
		return added, &RefusedError{errors.New("there is nothing to add")}
	}
	music := make([]collection.Music, len(additions))
	for i, a := range additions {
		if a.File != nil { // before the transaction, since a large one takes a while
			document, err := a.File.Read()
			if err != nil {
				return added, &RefusedError{fmt.Errorf("the file cannot be read: %w", err)}
			}
			music[i], additions[i].Label = document.Music(), cmp.Or(catalog.CleanLine(a.Label), document.Title(), "Untitled")
		}
	}
	err = l.govern(ctx, func(tx *store.Tx) error {
		v, held, err := visitCollection(ctx, tx, id, access.ToFill)
		if err != nil {
			return err
		} else if len(held.Items)+len(additions) > collection.MaxItems {
			return errTooManyItems
		}
		next := &contents{Items: slices.Clone(held.Items), Removed: held.Removed, Last: held.Last}
		var changes []string
		added.New = nil
		for i, a := range additions {
			kept, err := (&reserving{visit: v, into: id}).item(a, music[i])
			if err = cmp.Or(v.err, err); err != nil {
				return err
			}
			kept.ID = next.insert(kept)
			added.New, changes = append(added.New, kept.ID), append(changes, "added "+kept.logged())
			if a.File != nil {
				if err := cmp.Or(next.checkSize(), collectionFiles.Put(tx, fileKey(id, kept.ID), a.File)); err != nil {
					return err
				}
			}
		}
		if err := cmp.Or(putContents(tx, v.set[id], held, next), putCollection(tx, v.set[id], changes...)); err != nil {
			return err
		}
		added.View, err = v.view(id, next)
		return err
	})
	return added, err
}

func (c *contents) insert(kept keptItem) collection.ItemID {
	c.Last++
	kept.ID = c.Last
	c.Items = slices.Insert(c.Items, collection.Place(c.Items, kept.Heading), kept)
	return kept.ID
}

func (c *contents) checkSize() error {
	size := 0
	for _, kept := range slices.Concat(c.Items, c.Removed) {
		if !kept.gone() {
			size += kept.Size
		}
	}
	if size > mostFileBytes {
		return &RefusedError{fmt.Errorf("a collection’s files, with those removed in the last day, have a limit of %d MB", mostFileBytes>>20)}
	}
	return nil
}
