package search

import (
	"bytes"
	"cmp"
	"errors"
	"log"
	"slices"
	"sync"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// batch is one call of Apply.
type batch struct {
	tx *store.Tx
	// records has the last state of each record that is known, which is nil if it is deleted or damaged.
	records map[catalog.ID]catalog.Record
	// changed are to be indexed, in this order.
	changed []catalog.ID
	numbers map[catalog.ID]store.Number
	last    store.Number
	// awaited have been given a number, and have no entry yet.
	awaited map[catalog.ID]bool
	// shown says whether readers see the contributors and works that the changed records link to.
	shown map[catalog.ID]bool
	// holders has the container of each instantiation that a changed container holds.
	holders map[catalog.ID]*catalog.Container
	edits   edits
}

func newBatch(tx *store.Tx) *batch {
	return &batch{
		tx: tx, records: map[catalog.ID]catalog.Record{}, numbers: map[catalog.ID]store.Number{}, awaited: map[catalog.ID]bool{},
		shown: map[catalog.ID]bool{}, holders: map[catalog.ID]*catalog.Container{},
	}
}

// record gives the last state of a record, or nil for one that is not written yet, or is damaged. That
// one is left out, so that it cannot keep the rest from being found, or the library from opening.
func (b *batch) record(id catalog.ID) (catalog.Record, error) {
	if record, known := b.records[id]; known {
		return record, nil
	}
	record, err := b.tx.Get(id)
	if errors.Is(err, store.ErrDamaged) {
		log.Println("left out of the search index:", err)
		b.records[id] = nil
	} else if !errors.Is(err, store.ErrNotFound) {
		return record, err
	}
	return nil, nil
}

// include has a stored record indexed.
func (b *batch) include(id catalog.ID) error {
	if _, known := b.records[id]; known {
		return nil
	}
	record, err := b.record(id)
	if record != nil {
		b.records[id], b.changed = record, append(b.changed, id)
	}
	return err
}

// Apply brings the index up to date with changes. An entry holds only what its own record says, so the work does
// not grow with how many records link to those that changed, unless they have been published or withdrawn.
func Apply(tx *store.Tx, changes []store.Change) error {
	if len(changes) == 0 {
		return nil
	}
	b := newBatch(tx)
	for _, change := range changes {
		id := cmp.Or(change.After, change.Before).Head().ID
		if _, seen := b.records[id]; !seen {
			b.changed = append(b.changed, id)
		}
		b.records[id] = change.After
	}
	if err := b.addDependants(changes); err != nil {
		return err
	}
	return b.index()
}

// replacement is two states of one entry.
type replacement struct{ was, now store.Entry }

func (b *batch) index() error {
	b.changed = slices.DeleteFunc(b.changed, func(id catalog.ID) bool { return id.Type() == catalog.TypeMediaObject })
	parts, err := b.gatherParts()
	if err != nil {
		return err
	}
	old, err := b.number(parts)
	if err != nil {
		return err
	}
	b.edits = newEdits(len(b.changed))
	// Entries are made and written on one core, and their words filed on another.
	replaced := make(chan replacement, len(b.changed))
	var filing sync.WaitGroup
	filing.Go(func() {
		for r := range replaced {
			b.edits.replace(r.was, r.now)
		}
	})
	for _, id := range b.changed {
		if record := b.records[id]; record != nil && err == nil {
			err = b.put(record, parts[id], old[id], replaced)
		} else if was, indexed := old[id]; indexed && record == nil {
			replaced <- replacement{was, store.Entry{Number: was.Number}}
			b.edits.dropped = append(b.edits.dropped, was.Number)
		}
	}
	close(replaced)
	if filing.Wait(); err != nil {
		return err
	}
	for id := range b.awaited {
		if err := b.tx.PutEntry(store.Entry{Number: b.numbers[id], ID: id}, store.Standing{Hidden: !b.shown[id], Offline: [...]bool{true, true}}); err != nil {
			return err
		}
	}
	return b.edits.write(b.tx)
}

// gatherParts gives the instantiations and media objects of each changed container. One
// that is not written yet is left out, and its own change will bring the container back.
func (b *batch) gatherParts() (map[catalog.ID]*catalog.Records, error) {
	parts := map[catalog.ID]*catalog.Records{}
	for _, id := range b.changed {
		c, is := b.records[id].(*catalog.Container)
		if !is {
			continue
		}
		parts[id] = &catalog.Records{}
		for _, part := range slices.Concat(c.Instantiations, c.MediaObjects) {
			record, err := b.record(part)
			if err != nil {
				return nil, err
			}
			parts[id].Add(record)
		}
		for _, held := range c.Instantiations {
			b.holders[held] = c
		}
	}
	return parts, nil
}

// number finds the numbers of the changed records and of those that they link to, and gives the entries that will be replaced.
func (b *batch) number(parts map[catalog.ID]*catalog.Records) (map[catalog.ID]store.Entry, error) {
	var linked []catalog.ID
	link := func(id catalog.ID) {
		if _, known := b.numbers[id]; !known {
			b.numbers[id], linked = 0, append(linked, id)
		}
	}
	entries, err := b.tx.EntriesOf(b.changed)
	if err != nil {
		return nil, err
	}
	if b.last, err = b.tx.LastNumber(); err != nil {
		return nil, err
	}
	old := map[catalog.ID]store.Entry{}
	for _, e := range entries {
		old[e.ID], b.numbers[e.ID] = e, e.Number
	}
	for _, id := range b.changed {
		if b.records[id] != nil {
			b.numberOf(id)
		}
	}
	for _, id := range b.changed {
		for _, c := range contributionsOf(b.records[id]) {
			link(c.Contributor)
		}
		if in, is := b.records[id].(*catalog.Instantiation); is {
			link(in.Work)
		}
		if c, is := b.records[id].(*catalog.Container); is {
			for _, in := range parts[id].Instantiations {
				link(in.ID)
				link(in.Work)
			}
			for _, work := range c.CollectiveWorks {
				link(work)
			}
		}
	}
	found, err := b.tx.Numbers(store.Staff, linked)
	if err != nil {
		return nil, err
	}
	for _, f := range found {
		b.numbers[f.ID], b.shown[f.ID] = f.Number, !f.Hidden
	}
	return old, b.settleShown(linked)
}

func (b *batch) numberOf(id catalog.ID) store.Number {
	if b.numbers[id] == 0 {
		b.last++
		b.numbers[id], b.awaited[id] = b.last, true
	}
	return b.numbers[id]
}

func (b *batch) put(record catalog.Record, parts *catalog.Records, was store.Entry, replaced chan<- replacement) error {
	id := record.Head().ID
	delete(b.awaited, id)
	whole := entryOf(record, parts, b.numberOf)
	readers, err := b.forReaders(record, parts, &whole)
	if err != nil {
		return err
	}
	now, standing, err := stored(&whole, readers)
	if err != nil || now.Terms == was.Terms && now.Summary == was.Summary && bytes.Equal(now.Node, was.Node) {
		return err
	}
	now.ID, now.Number = id, b.numbers[id]
	replaced <- replacement{was, now}
	return b.tx.PutEntry(now, standing)
}
