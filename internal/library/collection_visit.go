package library

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"reprise/internal/access"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/library/store"
	"reprise/internal/words"
)

// DeniedError is a change to a collection that its visitor may not make.
type DeniedError struct{ Reason string }

func (e *DeniedError) Error() string { return e.Reason }

// visit is the collections as one visitor finds them in one transaction. After a failure to read, its answers mean nothing.
type visit struct {
	*directory
	tx      *store.Tx
	visitor access.Visitor
	staff   bool
	set     collection.Set

	records map[catalog.ID]catalog.Record
	public  map[catalog.ID]bool
	readers *store.Sight
}

func newVisit(ctx context.Context, tx *store.Tx) (v *visit, err error) {
	v = &visit{
		directory: directoryIn(tx), tx: tx, visitor: access.VisitorOf(ctx),
		records: map[catalog.ID]catalog.Record{}, public: map[catalog.ID]bool{}, readers: tx.SeenBy(store.Readers),
	}
	v.staff = v.may(access.ToUse(access.Cataloguing))
	v.set, err = allCollections(tx)
	return v, cmp.Or(err, v.err)
}

// visitCollection fails unless the collection exists and the visitor has a need of it.
func visitCollection(ctx context.Context, tx *store.Tx, id collection.ID, need func(access.Collection) access.Need) (*visit, *contents, error) {
	v, err := newVisit(ctx, tx)
	if err != nil {
		return nil, nil, err
	}
	switch decision := v.decide(need(v.set.Rules(id))); {
	case v.err != nil:
		return nil, nil, v.err
	case v.set[id] == nil || decision.Step == access.ByStatus:
		return nil, nil, fmt.Errorf("the collection %d is %w", id, ErrNotFound)
	case !decision.Allowed:
		return nil, nil, &DeniedError{"your account does not allow that"}
	}
	held, err := collectionContents.Get(tx, id.String())
	return v, cmp.Or(held, &contents{}), err
}

func (v *visit) decide(need access.Need) access.Decision {
	return access.Decide(v, v.visitor, need, access.DayOf(time.Now()))
}

func (v *visit) may(need access.Need) bool { return v.decide(need).Allowed }

// record follows a merged duplicate's ID, and gives nil for a record that is missing.
func (v *visit) record(id catalog.ID) catalog.Record {
	record, known := v.records[id]
	if !known && id.Type() != "" {
		var err error
		if record, err = v.tx.Get(id); !errors.Is(err, ErrNotFound) {
			v.note(err)
		}
		v.records[id] = record
	}
	return record
}

// holders gives the containers that have an instantiation or a media object.
func (v *visit) holders(record catalog.Record) []catalog.ID {
	ids, err := v.tx.Referrers(catalog.TypeContainer, record.Head().ID)
	v.note(err)
	return ids
}

// published reports whether readers may know of a record.
func (v *visit) published(id catalog.ID) bool {
	is, known := v.public[id]
	if !known && id.Type() != "" {
		missing, err := v.readers.Missing([]catalog.ID{id})
		v.note(err)
		is = err == nil && len(missing) == 0
		v.public[id] = is
	}
	return is
}

// sees reports whether the visitor may.
func (v *visit) sees(id catalog.ID) bool { return v.staff && v.record(id) != nil || v.published(id) }

// shows reports whether an item is of use to someone who knows of some records. A file needs only a part of its music.
func (k keptItem) shows(known func(catalog.ID) bool) bool {
	if k.Kind.HasFile() {
		return len(k.Containers) == 0 || slices.ContainsFunc(k.Containers, known)
	}
	return every(k.Named, known) && every(k.Containers, known)
}

func every(ids []catalog.ID, is func(catalog.ID) bool) bool {
	return !slices.ContainsFunc(ids, func(id catalog.ID) bool { return !is(id) })
}

func (v *visit) item(kept keptItem, fills bool) collection.Item {
	item := kept.Item
	if !kept.shows(v.sees) {
		if !v.staff { // they may name it
			item.Label, item.Note = "", ""
		}
		return collection.Item{ID: item.ID, Wording: item.Wording, Kind: collection.Unavailable}
	}
	var titles []string
	for _, id := range kept.Containers {
		if v.sees(id) {
			titles = append(titles, v.record(id).Heading())
		}
	}
	if item.Source = strings.Join(titles, "; "); len(titles) > 2 {
		item.Source = titles[0] + " and " + words.Count(len(titles)-1, "other")
	}
	if container, whole := v.record(item.Container).(*catalog.Container); whole {
		item.Container, item.Kind = container.ID, v.kindOf(container)
	}
	switch {
	case !kept.shows(v.published):
		item.Caveat = "It is not published, so only staff see it."
	case fills && !every(kept.Named, v.published):
		item.Caveat = strings.TrimSpace(item.Caveat + " Some of its music is not available in this library, and students get only the rest.")
	}
	return item
}

// kindOf prefers sound, since a recording may come with the pages of its booklet.
func (v *visit) kindOf(container *catalog.Container) collection.ItemKind {
	kind := collection.Record
	for _, id := range container.MediaObjects {
		if !v.sees(id) {
			continue
		}
		if object, is := v.record(id).(*catalog.MediaObject); is && object.DocumentType() == catalog.Sound {
			return collection.Recording
		} else if is && object.DocumentType() == catalog.Score {
			kind = collection.Score
		}
	}
	return kind
}
