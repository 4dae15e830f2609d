package search

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// addDependants adds the records whose entries rest on those that changed.
func (b *batch) addDependants(changes []store.Change) error {
	if err := b.addUsers(); err != nil {
		return err
	}
	for _, change := range changes {
		for _, id := range rehoused(change) {
			if err := b.include(id); err != nil {
				return err
			}
		}
	}
	return b.addHolders()
}

// addUsers adds what links to the contributors and works that readers have just gained or lost.
func (b *batch) addUsers() error {
	indexed, err := b.tx.Numbers(store.Staff, slices.DeleteFunc(slices.Clone(b.changed), func(id catalog.ID) bool {
		return !standsAlone(id) || b.records[id] == nil
	}))
	if err != nil {
		return err
	}
	for _, was := range indexed {
		if record := b.records[was.ID]; record == nil || was.Hidden != record.Head().Published() {
			continue
		}
		users, err := b.tx.Users(was.ID)
		if err != nil {
			return err
		}
		for _, id := range users {
			if err := b.include(id); err != nil {
				return err
			}
		}
	}
	return nil
}

// rehoused gives the instantiations that a change puts into a published container, or takes out of one.
func rehoused(change store.Change) (moved []catalog.ID) {
	shown := func(record catalog.Record) []catalog.ID {
		if c, is := record.(*catalog.Container); is && c.Published() {
			return c.Instantiations
		}
		return nil
	}
	before, after := shown(change.Before), shown(change.After)
	for _, id := range slices.Concat(before, after) {
		if slices.Contains(before, id) != slices.Contains(after, id) {
			moved = append(moved, id)
		}
	}
	return moved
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
			if err := b.include(holder); err != nil {
				return err
			}
		}
	}
	return nil
}
