package search

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Apply remakes the entry of every work and container that shows something of
// the changed records.
func Apply(tx *store.Tx, changes []store.Change) error {
	var changed []catalog.ID
	for _, change := range changes {
		if change.After != nil {
			changed = append(changed, change.After.Head().ID)
		}
		switch before := change.Before.(type) {
		case *catalog.Instantiation:
			changed = append(changed, before.Work)
		case *catalog.Container:
			changed = append(changed, before.Instantiations...)
		}
	}
	for i, id := range changed {
		var err error
		if changed[i], err = tx.Resolve(id); err != nil {
			return err
		}
	}
	affected, err := affectedBy(tx, changed)
	if err != nil {
		return err
	}
	for _, id := range affected {
		related, err := tx.Related(id)
		if err != nil {
			return err
		}
		if work := catalog.Find(related.Works, id); work != nil {
			err = tx.PutEntry(workEntry(work, related), work.FamiliarTitle().Filing())
		} else if container := catalog.Find(related.Containers, id); container != nil {
			err = tx.PutEntry(containerEntry(container, related), container.DisplayTitle.Filing())
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func affectedBy(tx *store.Tx, changed []catalog.ID) ([]catalog.ID, error) {
	ids := slices.Clone(changed)
	// Each type links only to those before it, so one pass climbs to the top.
	for _, level := range []catalog.Type{catalog.TypeWork, catalog.TypeInstantiation, catalog.TypeContainer} {
		referrers, err := tx.Referrers(level, ids...)
		if err != nil {
			return nil, err
		}
		ids = slices.Compact(slices.Sorted(slices.Values(append(ids, referrers...))))
	}
	// A work's entry also counts its recordings and names their performers.
	var affected []catalog.ID
	for _, id := range ids {
		switch id.Type() {
		case catalog.TypeWork:
			affected = append(affected, id)
		case catalog.TypeInstantiation:
			in, err := tx.Get(id)
			if err != nil {
				return nil, err
			}
			affected = append(affected, in.(*catalog.Instantiation).Work)
		case catalog.TypeContainer:
			related, err := tx.Related(id)
			if err != nil {
				return nil, err
			}
			affected = append(affected, id)
			for _, work := range related.Works {
				affected = append(affected, work.ID)
			}
		default:
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(affected))), nil
}
