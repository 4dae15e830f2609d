package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/collection"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// A collection's items are kept apart from it, and their files from them, so that a list reads neither.
const (
	repositories       store.Kind[collection.Repository] = "repository"
	collections        store.Kind[collection.Collection] = "collection"
	collectionContents store.Kind[contents]              = "collection items"
	collectionFiles    store.Kind[collection.File]       = "collection file"
	lastCollection     store.Kind[collection.ID]         = "last collection"
	// theOnly is the ID in a kind that has one document.
	theOnly = "1"
)

// Repository gives the library's, which is empty until it has been named.
func (l *Library) Repository(ctx context.Context) (r collection.Repository, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		r, err = repositoryOf(tx)
		return err
	})
	return r, err
}

func repositoryOf(tx *store.Tx) (collection.Repository, error) {
	r, err := repositories.Get(tx, theOnly)
	return *cmp.Or(r, &collection.Repository{}), err
}

// SaveRepository writes the next revision of the repository, which has the one that it replaces.
func (l *Library) SaveRepository(ctx context.Context, r *collection.Repository) error {
	if err := r.Tidy(); err != nil {
		return &RefusedError{err}
	}
	return l.update(ctx, func(tx *store.Tx) error {
		before, err := repositoryOf(tx)
		if err != nil {
			return err
		} else if before.Revision != r.Revision {
			return fmt.Errorf("the repository was not saved: %w", ErrRevised)
		}
		r.Revision++
		return errors.Join(repositories.Put(tx, theOnly, r), tx.Log(actionAt(r.Revision), "repository", r.Name+" "+r.URI))
	})
}

func actionAt(revision int) api.Action {
	if revision == 1 {
		return api.Created
	}
	return api.Changed
}

func allCollections(tx *store.Tx) (collection.Set, error) {
	all, err := collections.All(tx, "")
	set := collection.Set{}
	for _, c := range all {
		set[c.ID] = c
	}
	return set, err
}

func collectionRules(tx *store.Tx, id collection.ID) (access.Collection, error) {
	c, err := collections.Get(tx, id.String())
	set := collection.Set{id: c}
	if err == nil && c != nil && c.PartOf != 0 {
		set[c.PartOf], err = collections.Get(tx, c.PartOf.String())
	}
	return set.Rules(id), err
}

// CollectionRules gives what decides access to a collection, whether or not it exists.
func (l *Library) CollectionRules(ctx context.Context, id collection.ID) (rules access.Collection, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		rules, err = collectionRules(tx, id)
		return err
	})
	return rules, err
}

// Collections lists those that the context's visitor may see.
func (l *Library) Collections(ctx context.Context) (list collection.List, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		v, err := newVisit(ctx, tx)
		if err != nil {
			return err
		}
		list.Collections, list.MayManage = v.summaries(func(*collection.Collection) bool { return true }), v.staff
		list.Repository, err = repositoryOf(tx)
		return cmp.Or(err, v.err)
	})
	return list, err
}

// Collection gives one as the context's visitor may see it.
func (l *Library) Collection(ctx context.Context, id collection.ID) (view collection.View, err error) {
	err = l.store.View(ctx, func(tx *store.Tx) error {
		v, held, err := visitCollection(ctx, tx, id, access.ToBrowse)
		if err == nil {
			view, err = v.view(id, held)
		}
		return err
	})
	return view, err
}

func (v *visit) summaries(wanted func(*collection.Collection) bool) []collection.Summary {
	summaries := []collection.Summary{}
	for id, c := range v.set {
		if rules := v.set.Rules(id); wanted(c) && v.may(access.ToBrowse(rules)) {
			s := collection.Summary{ID: id, Kind: c.Kind, Title: c.Title(), PartOf: c.PartOf, Unpublished: !rules.Published, MayFill: v.may(access.ToFill(rules))}
			if c.Course != nil {
				s.Expires = c.Course.Expires
			}
			summaries = append(summaries, s)
		}
	}
	slices.SortFunc(summaries, func(a, b collection.Summary) int {
		return cmp.Or(cmp.Compare(words.Fold(a.Title), words.Fold(b.Title)), cmp.Compare(a.ID, b.ID))
	})
	return summaries
}

func (v *visit) view(id collection.ID, held *contents) (collection.View, error) {
	c := v.set[id]
	view := collection.View{Collection: *c, Items: []collection.Item{}, MayFill: v.may(access.ToFill(v.set.Rules(id))), MayManage: v.staff}
	view.Others = v.summaries(func(other *collection.Collection) bool { return c.RelationTo(other) != "" })
	for i, other := range view.Others {
		view.Others[i].Relation = c.RelationTo(v.set[other.ID])
	}
	if c.Course != nil {
		for _, instructor := range c.Course.Instructors {
			if user := v.User(instructor); user != nil {
				view.TaughtBy = append(view.TaughtBy, user.FullName())
			}
		}
	}
	if !v.staff {
		view.Collection = v.forReaders(*c, view.MayFill)
	}
	for _, kept := range held.Items {
		if item := v.item(kept, view.MayFill); item.Kind != collection.Unavailable || view.MayFill {
			view.Items = append(view.Items, item)
		}
	}
	return view, v.err
}

func (v *visit) forReaders(c collection.Collection, fills bool) collection.Collection {
	seen := func(ids []collection.ID) []collection.ID {
		return slices.DeleteFunc(slices.Clone(ids), func(id collection.ID) bool { return !v.may(access.ToBrowse(v.set.Rules(id))) })
	}
	c.StaffNotes, c.Holds, c.Related = nil, seen(c.Holds), seen(c.Related)
	if c.Created.User, c.Updated.User = "", ""; c.Course != nil && !fills {
		c.Course = &access.Course{Expires: c.Course.Expires}
	}
	return c
}
