package search

import (
	"encoding/json"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// An entry has two sides. Readers' is made from the record as they are served it, without
// its links to what is hidden, so that a search for them has nothing left to filter out.

// standsAlone reports whether a record's own status settles whether readers see it.
func standsAlone(id catalog.ID) bool {
	return id.Type() == catalog.TypeContributor || id.Type() == catalog.TypeWork
}

// settleShown completes shown, which has the linked records that have entries already.
func (b *batch) settleShown(linked []catalog.ID) error {
	for _, id := range slices.Concat(b.changed, linked) {
		if _, known := b.shown[id]; known || !standsAlone(id) {
			continue
		}
		record, err := b.record(id)
		if err != nil {
			return err
		}
		b.shown[id] = record != nil && record.Head().Published()
	}
	return nil
}

// shows reports whether readers see an instantiation. It is nothing without its work and its container.
func (b *batch) shows(in *catalog.Instantiation, holder *catalog.Container) bool {
	return in.Published() && b.shown[in.Work] && holder != nil && holder.Published()
}

// holderOf gives the container of an instantiation, or nil.
func (b *batch) holderOf(id catalog.ID) (*catalog.Container, error) {
	if holder := b.holders[id]; holder != nil {
		return holder, nil
	}
	holders, err := b.tx.Referrers(catalog.TypeContainer, id)
	if err != nil || len(holders) == 0 {
		return nil, err
	}
	record, err := b.record(holders[0])
	holder, _ := record.(*catalog.Container)
	return holder, err
}

// forReaders gives readers' side of an entry. It is whole itself if they see all of that, and nil if they see none.
func (b *batch) forReaders(record catalog.Record, parts *catalog.Records, whole *entry) (*entry, error) {
	if !record.Head().Published() {
		return nil, nil
	}
	gone := map[catalog.ID]bool{}
	note := func(id catalog.ID, shown bool) {
		if !shown {
			gone[id] = true
		}
	}
	for _, c := range contributionsOf(record) {
		note(c.Contributor, b.shown[c.Contributor])
	}
	switch r := record.(type) {
	case *catalog.Instantiation:
		if holder, err := b.holderOf(r.ID); err != nil || !b.shows(r, holder) {
			return nil, err
		}
	case *catalog.Container:
		media := r.ShownMedia(parts.MediaObjects)
		for _, id := range r.MediaObjects {
			note(id, slices.Contains(media, id))
		}
		for _, id := range r.CollectiveWorks {
			note(id, b.shown[id])
		}
		shown := &catalog.Records{MediaObjects: parts.MediaObjects}
		for _, in := range parts.Instantiations {
			if len(media) < len(r.MediaObjects) { // it may start elsewhere without them
				in = without(in, gone)
			}
			if note(in.ID, b.shows(in, r)); !gone[in.ID] {
				shown.Add(in)
			}
		}
		parts = shown
	}
	if len(gone) == 0 {
		return whole, nil
	}
	return new(entryOf(without(record, gone), parts, b.numberOf)), nil
}

func without[R catalog.Record](record R, gone map[catalog.ID]bool) R {
	record = catalog.Clone(record)
	catalog.Unlink(record, func(id catalog.ID) bool { return gone[id] })
	return record
}

// stored joins the two sides of an entry, but for its ID and number.
func stored(whole, readers *entry) (e store.Entry, standing store.Standing, err error) {
	standing = store.Standing{Hidden: readers == nil, Offline: [...]bool{store.Readers: true, store.Staff: !whole.node.traits.has(online)}}
	if whole.node.of != contributorType {
		standing.SortKey = whole.node.sortKey
	}
	var less *node
	var terms []term
	if readers != nil {
		less, terms, standing.Offline[store.Readers] = &readers.node, readers.terms, !readers.node.traits.has(online)
	}
	if readers != whole {
		shown := map[term]bool{}
		for _, t := range terms {
			shown[t] = true
		}
		for _, t := range whole.terms {
			if !shown[t] {
				terms = append(terms, term{t.in | forStaff, t.Match})
			}
		}
		if readers != nil && whole.node.of == containerType {
			whole.summary.Readers = readers.summary
		}
	}
	if e.Node, e.Terms = whole.node.encode(less), encodeTerms(terms); whole.summary == nil {
		return e, standing, nil
	}
	document, err := json.Marshal(whole.summary)
	e.Summary = string(document)
	return e, standing, err
}
