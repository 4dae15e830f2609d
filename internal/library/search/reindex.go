package search

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/library/store"
)

// Reindex remakes the entry of every work and container that shows something of
// the changed records.
func Reindex(tx *store.Tx, changed []catalog.ID) error {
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
