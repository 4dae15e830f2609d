package library

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/library/store"
)

// Whoever removes an item can put it back for a while, even if they could not add it afresh.
const (
	removedLasts = 24 * time.Hour
	mostRemoved  = 200
)

// contents is a collection's items as they are kept.
type contents struct {
	Items   []keptItem        `json:"items"`
	Removed []keptItem        `json:"removed,omitempty"`
	Last    collection.ItemID `json:"last"`
}

type keptItem struct {
	collection.Item
	// Named are the records that its link or file names, whether or not the library has them.
	Named []catalog.ID `json:"named,omitempty"`
	// Containers are those that it puts on reserve. They are settled when it is added, by what its adder may have.
	Containers []catalog.ID `json:"containers,omitempty"`
	// Size is its file's.
	Size    int                `json:"size,omitempty"`
	Removal catalog.AccessInfo `json:"removal,omitzero"`
}

// gone reports whether the item was removed too long ago to be put back.
func (k keptItem) gone() bool {
	return !k.Removal.Time.IsZero() && time.Since(k.Removal.Time) > removedLasts
}

// reserveIndex has a document for each container in each course, under the container's ID and then the course's.
const reserveIndex store.Kind[collection.ID] = "reserve"

// reserves gives a container's access.Holding.Reserves.
func reserves(tx *store.Tx, container *catalog.Container) (services []access.Service, _ error) {
	for _, id := range append([]catalog.ID{container.ID}, container.FormerIDs...) {
		courses, err := reserveIndex.All(tx, string(id)+"#")
		if err != nil {
			return nil, err
		}
		for _, course := range courses {
			rules, err := collectionRules(tx, *course)
			if err != nil {
				return nil, err
			}
			services = append(services, rules.Reserves()...)
		}
	}
	return services, nil
}

func fileKey(id collection.ID, item collection.ItemID) string { return fmt.Sprint(id, "/", item) }

func (c *contents) containers() map[catalog.ID]bool {
	all := map[catalog.ID]bool{}
	for _, item := range c.Items {
		for _, id := range item.Containers {
			all[id] = true
		}
	}
	return all
}

func (c *contents) byID() map[collection.ItemID]keptItem {
	all := map[collection.ItemID]keptItem{}
	for _, item := range slices.Concat(c.Items, c.Removed) {
		all[item.ID] = item
	}
	return all
}

// putContents also keeps the index of reserves, and deletes the files that nothing can bring back.
func putContents(tx *store.Tx, c *collection.Collection, before, next *contents) (err error) {
	next.Removed = slices.DeleteFunc(slices.Clone(next.Removed[max(len(next.Removed)-mostRemoved, 0):]), keptItem.gone)
	kept := next.byID()
	for id, item := range before.byID() {
		if _, stays := kept[id]; !stays && item.Kind.HasFile() {
			err = cmp.Or(err, collectionFiles.Delete(tx, fileKey(c.ID, id)))
		}
	}
	if c.Course != nil {
		had, has := before.containers(), next.containers()
		for id := range had {
			if !has[id] {
				err = cmp.Or(err, reserveIndex.Delete(tx, string(id)+"#"+c.ID.String()))
			}
		}
		for id := range has {
			if !had[id] {
				err = cmp.Or(err, reserveIndex.Put(tx, string(id)+"#"+c.ID.String(), &c.ID))
			}
		}
	}
	return cmp.Or(err, collectionContents.Put(tx, c.ID.String(), next))
}

// arrange gives the contents that some items stand for, and what the log says of the difference.
func (v *visit) arrange(held *contents, items []collection.Item) (next *contents, changes []string, _ error) {
	if len(items) > collection.MaxItems {
		return nil, nil, errTooManyItems
	}
	next, left := &contents{Last: held.Last}, held.byID()
	for _, item := range items {
		kept, known := left[item.ID]
		removed := !kept.Removal.Time.IsZero()
		if !known || removed && (kept.Removal.User != v.tx.User || kept.gone()) {
			return nil, nil, &RefusedError{fmt.Errorf("item %d is given twice, or is no longer in the collection and must be added again", item.ID)}
		} else if err := item.Tidy(); err != nil {
			return nil, nil, &RefusedError{err}
		}
		if item.Label = cmp.Or(item.Label, kept.Label); !v.staff && (item.Kind == collection.Unavailable || !kept.shows(v.sees)) {
			item.Label, item.Note = kept.Label, kept.Note // which they were not sent
		}
		if removed {
			changes = append(changes, "put back "+kept.logged())
		} else if item.Wording != kept.Wording {
			changes = append(changes, "reworded "+kept.logged())
		}
		kept.Wording, kept.Removal = item.Wording, catalog.AccessInfo{}
		next.Items = append(next.Items, kept)
		delete(left, item.ID)
	}
	for _, kept := range slices.Concat(held.Removed, held.Items) {
		if _, out := left[kept.ID]; out {
			if kept.Removal.Time.IsZero() {
				kept.Removal, changes = v.tx.Stamp(), append(changes, "removed "+kept.logged())
			}
			next.Removed = append(next.Removed, kept)
		}
	}
	if len(changes) == 0 && !slices.EqualFunc(held.Items, next.Items, func(a, b keptItem) bool { return a.ID == b.ID }) {
		changes = append(changes, "reordered its items")
	}
	return next, changes, v.err
}

func (k keptItem) logged() string {
	return fmt.Sprintf("item %d “%s” %v", k.ID, k.Label, k.Containers)
}

// CollectionFile gives an item's file, without the music that the context's visitor may not know of.
func (l *Library) CollectionFile(ctx context.Context, id collection.ID, item collection.ItemID) (file *collection.File, err error) {
	hidden := map[catalog.ID]bool{}
	err = l.store.View(ctx, func(tx *store.Tx) error {
		v, held, err := visitCollection(ctx, tx, id, access.ToBrowse)
		if err != nil {
			return err
		}
		if kept := held.byID()[item]; kept.Kind.HasFile() && kept.Removal.Time.IsZero() && kept.shows(v.sees) {
			for _, record := range kept.Named {
				if !v.staff && !v.sees(record) {
					hidden[record] = true
				}
			}
			file, err = collectionFiles.Get(tx, fileKey(id, item))
		}
		if err = cmp.Or(err, v.err); err == nil && file == nil {
			err = fmt.Errorf("a file for item %d of the collection %d is %w", item, id, ErrNotFound)
		}
		return err
	})
	if err != nil || len(hidden) == 0 {
		return file, err
	}
	document, err := file.Read()
	if err == nil {
		*file, err = document.Without(func(id catalog.ID) bool { return hidden[id] }).File()
	}
	return file, err
}
