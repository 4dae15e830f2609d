package search

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"sync"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// batch is one call of Apply.
type batch struct {
	tx *store.Tx
	// records has the last state of each record that is known, which is nil once deleted.
	records map[catalog.ID]catalog.Record
	// changed are to be indexed, in this order.
	changed []catalog.ID
	numbers map[catalog.ID]store.Number
	last    store.Number
	// awaited have been given a number, and have no entry yet.
	awaited map[catalog.ID]bool
	edits   edits
}

func newBatch(tx *store.Tx) *batch {
	return &batch{tx: tx, records: map[catalog.ID]catalog.Record{}, numbers: map[catalog.ID]store.Number{}, awaited: map[catalog.ID]bool{}, edits: newEdits()}
}

// Apply brings the index up to date with changes. An entry holds only what its own record
// says, so the work does not grow with how many records link to those that changed.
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
	if err := b.addHolders(); err != nil {
		return err
	}
	return b.index()
}

// addHolders adds the containers of changed instantiations and media objects, since their entries say where each work starts.
func (b *batch) addHolders() error {
	held := map[catalog.ID]bool{}
	for _, record := range b.records {
		if c, is := record.(*catalog.Container); is {
			for _, id := range c.Instantiations {
				held[id] = true
			}
		}
	}
	for _, id := range b.changed {
		switch b.records[id].(type) {
		case *catalog.Instantiation, *catalog.MediaObject:
		default:
			continue
		}
		if held[id] {
			continue
		}
		holders, err := b.tx.Referrers(catalog.TypeContainer, id)
		if err != nil {
			return err
		}
		for _, holder := range holders {
			if _, known := b.records[holder]; !known {
				if b.records[holder], err = b.tx.Get(holder); err != nil {
					return err
				}
				b.changed = append(b.changed, holder)
			}
		}
	}
	return nil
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
			err = b.put(id, entryOf(record, parts[id], b.numberOf), old[id], replaced)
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
		if err := b.tx.PutEntry(store.Entry{Number: b.numbers[id], ID: id}, nil, true); err != nil {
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
			record, known := b.records[part]
			if !known {
				var err error
				if record, err = b.tx.Get(part); err != nil && !errors.Is(err, store.ErrNotFound) {
					return nil, err
				}
			}
			parts[id].Add(record)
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
	found, err := b.tx.Numbers(linked)
	for _, f := range found {
		b.numbers[f.ID] = f.Number
	}
	return old, err
}

func (b *batch) numberOf(id catalog.ID) store.Number {
	if b.numbers[id] == 0 {
		b.last++
		b.numbers[id], b.awaited[id] = b.last, true
	}
	return b.numbers[id]
}

func (b *batch) put(id catalog.ID, e entry, was store.Entry, replaced chan<- replacement) error {
	delete(b.awaited, id)
	now, err := e.stored(id, b.numbers[id])
	if err != nil || now.Terms == was.Terms && now.Summary == was.Summary && bytes.Equal(now.Node, was.Node) {
		return err
	}
	replaced <- replacement{was, now}
	if e.node.of == contributorType {
		e.node.sortKey = nil
	}
	return b.tx.PutEntry(now, e.node.sortKey, !e.node.traits.has(online))
}
