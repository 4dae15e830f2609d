package library

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"reprise/internal/access"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/library/store"
)

// CreateCollection makes an empty collection, for staff.
func (l *Library) CreateCollection(ctx context.Context, c collection.Collection) (view collection.View, err error) {
	err = l.govern(ctx, func(tx *store.Tx) error {
		v, err := newVisit(ctx, tx)
		last, lastErr := lastCollection.Get(tx, theOnly)
		if err = cmp.Or(err, lastErr); err != nil {
			return err
		}
		c.ID, c.Revision, c.Created = *cmp.Or(last, new(collection.ID))+1, 0, tx.Stamp()
		if err := v.check(&c); err != nil {
			return err
		}
		v.set[c.ID] = &c
		if err := errors.Join(lastCollection.Put(tx, theOnly, &c.ID), putCollection(tx, &c, described(&c))); err != nil {
			return err
		}
		view, err = v.view(c.ID, &contents{})
		return err
	})
	return view, err
}

func putCollection(tx *store.Tx, c *collection.Collection, changes ...string) error {
	c.Revision, c.Updated = c.Revision+1, tx.Stamp()
	return errors.Join(collections.Put(tx, c.ID.String(), c), tx.Log(actionAt(c.Revision), c.ID.Subject(), c.Title()+": "+strings.Join(changes, "; ")))
}

// described gives what the log keeps of a collection.
func described(c *collection.Collection) string {
	bare := *c
	bare.ID, bare.Revision, bare.Created, bare.Updated = 0, 0, catalog.AccessInfo{}, catalog.AccessInfo{}
	text, _ := json.Marshal(bare) // strings cannot fail
	return string(text)
}

func (v *visit) check(c *collection.Collection) error {
	terms, err := v.tx.Terms()
	if err != nil {
		return err
	}
	if err = c.Tidy(terms); err == nil {
		err = v.set.Check(c)
	}
	if err != nil {
		return &RefusedError{err}
	}
	if c.Course != nil {
		if err = cmp.Or(exist(v.tx, Groups, c.Course.Groups), exist(v.tx, Users, c.Course.Instructors)); errors.Is(err, ErrNotFound) {
			return &RefusedError{err}
		}
	}
	return err
}

// SaveCollection writes the next revision of a collection, which has the one that it replaces. Its
// items are those that it has, or that the visitor has just removed, in any order and wording.
func (l *Library) SaveCollection(ctx context.Context, c collection.Collection, items []collection.Item) (view collection.View, err error) {
	err = l.govern(ctx, func(tx *store.Tx) error {
		v, held, err := visitCollection(ctx, tx, c.ID, access.ToFill)
		if err != nil {
			return err
		}
		before, c := v.set[c.ID], c
		if err := v.revise(before, &c); err != nil {
			return err
		}
		next, changes, err := v.arrange(held, items)
		if err != nil {
			return err
		}
		if described(before) != described(&c) {
			changes = append(changes, described(&c))
		}
		if c.Course != nil && !slices.Equal(c.Course.Instructors, before.Course.Instructors) {
			next.Removed = nil // which a later namesake could put back
		}
		if len(changes) > 0 {
			v.set[c.ID] = &c
			if err := errors.Join(putContents(tx, &c, held, next), putCollection(tx, &c, changes...)); err != nil {
				return err
			}
		}
		view, err = v.view(c.ID, next)
		return err
	})
	return view, err
}

// revise checks a collection that is to replace another, and gives it what the visitor cannot set.
func (v *visit) revise(before, c *collection.Collection) error {
	switch c.Created = before.Created; {
	case c.Revision != before.Revision:
		return fmt.Errorf("“%s” was not saved: %w", before.Title(), ErrRevised)
	case c.Kind != before.Kind:
		return &RefusedError{fmt.Errorf("“%s” cannot become another kind of collection", before.Title())}
	case v.staff:
	case c.Status != before.Status || len(c.StaffNotes)+len(c.Holds)+len(c.Related) > 0 || c.PartOf != 0 || !reflect.DeepEqual(c.Course, before.Course):
		return &DeniedError{"an instructor can change only the items and description of a course; ask the library to change the rest"}
	default:
		c.StaffNotes = before.StaffNotes
	}
	return v.check(c)
}

// DeleteCollection removes a revision of a collection, and every mention of it, for staff. Its containers stay.
func (l *Library) DeleteCollection(ctx context.Context, id collection.ID, revision int) error {
	return l.govern(ctx, func(tx *store.Tx) error {
		v, held, err := visitCollection(ctx, tx, id, access.ToFill)
		if err != nil {
			return err
		}
		c := v.set[id]
		if c.Revision != revision {
			return fmt.Errorf("“%s” was not deleted: %w", c.Title(), ErrRevised)
		}
		for _, other := range v.set {
			if other.PartOf == id {
				return &RefusedError{fmt.Errorf("“%s” cannot be deleted while it has parts, such as “%s”", c.Title(), other.Title())}
			}
			if holds, related := drop(&other.Holds, id), drop(&other.Related, id); holds || related {
				err = cmp.Or(err, putCollection(tx, other, described(other)))
			}
		}
		return cmp.Or(err, putContents(tx, c, held, &contents{}), collectionContents.Delete(tx, id.String()),
			collections.Delete(tx, id.String()), tx.Log(api.Deleted, id.Subject(), c.Title()))
	})
}

// unnameInCourses takes a deleted user or group out of every course.
func unnameInCourses(tx *store.Tx, record access.Record) error {
	all, err := collections.All(tx, "")
	for _, c := range all {
		named := false
		if user, is := record.(*access.User); is && c.Course != nil {
			named = drop(&c.Course.Instructors, user.ID)
		} else if group, is := record.(*access.Group); is && c.Course != nil {
			named = drop(&c.Course.Groups, group.ID)
		}
		if named && err == nil {
			err = cmp.Or(forgetRemoved(tx, c), putCollection(tx, c, described(c)))
		}
	}
	return err
}

func forgetRemoved(tx *store.Tx, c *collection.Collection) error {
	held, err := collectionContents.Get(tx, c.ID.String())
	if held == nil {
		return err
	}
	return putContents(tx, c, held, &contents{Items: held.Items, Last: held.Last})
}
