package marcimport

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/heading"
)

func (w *Writer) warn(format string, args ...any) {
	w.warnings = append(w.warnings, fmt.Sprintf(format, args...))
}

// update gives a stored record with the changes that lead from base to fresh. Where a
// cataloguer has changed the same field, theirs stands, with a warning if one is wanted.
func update[R catalog.Record](w *Writer, base, stored, fresh R, warn bool) R {
	joined, conflicts := catalog.Reconcile(base, stored, fresh)
	for _, conflict := range conflicts {
		if warn {
			w.warn("%s was edited here, so “%s” stays and the record’s “%s” is not used", conflict.Label, conflict.Mine, conflict.Theirs)
		}
	}
	// Reconcile gives fresh's ID and the like, so the fields go into a clone of the stored record.
	updated := catalog.Clone(stored)
	catalog.TakeAll(updated, joined)
	return updated
}

// all gives the IDs with works first, since they may be all that holds a contributor.
func (ids links) all() []catalog.ID {
	all := slices.DeleteFunc(slices.Collect(maps.Values(ids)), func(id catalog.ID) bool { return id == "" })
	slices.SortFunc(all, func(a, b catalog.ID) int { return cmp.Or(cmp.Compare(b.Type(), a.Type()), cmp.Compare(a, b)) })
	return slices.Compact(all)
}

// followNames finds what became of the contributors and works of a record's earlier
// version. It settles in ids those that the new version has too, so that one which a
// cataloguer deleted is not made again, and corrects those that this record brought.
func (w *Writer) followNames(base, d *draft, held []*catalog.Instantiation, ids links) (links, error) {
	old := links{}
	for _, was := range base.Contributors {
		stored, err := w.findContributor(was)
		if err != nil {
			return nil, err
		} else if stored != nil {
			old[was.ID] = stored.ID
		}
		for _, c := range d.Contributors {
			if headingOf(c) == headingOf(was) {
				ids[c.ID] = old[was.ID]
			} else if stored != nil && brought(was, stored) && heading.Compare(c.UniformName.Text, c.Kind, c.Dates, was) == heading.Same && !has(base.Contributors, c) {
				ids[c.ID], err = stored.ID, w.put(stored, update(w, was, stored, c, false))
				stored = nil
			}
			if err != nil {
				return nil, err
			}
		}
	}
	for _, was := range base.Works {
		was.Contributions = old.credit(was.Contributions)
		stored, err := w.findHeldWork(was, held)
		if err == nil && stored == nil {
			if err = w.attribute(was, base, old); err == nil {
				stored, err = w.findHeldWork(was, held)
			}
		}
		if err != nil {
			return nil, err
		} else if stored != nil {
			old[was.ID] = stored.ID
		}
		for _, work := range d.Works {
			fresh := catalog.Clone(work)
			if fresh.Contributions = ids.credit(work.Contributions); !sameHeading(was, fresh) || len(fresh.Contributions) < len(work.Contributions) && stored != nil {
				continue
			}
			if ids[work.ID] = old[was.ID]; stored != nil && brought(was, stored) {
				err = w.put(stored, update(w, was, stored, fresh, false))
			} else if stored != nil {
				delete(ids, work.ID) // it is found again, and may be enriched
			}
			if err != nil {
				return nil, err
			}
			break
		}
	}
	return old, nil
}

func has(all []*catalog.Contributor, c *catalog.Contributor) bool {
	return slices.ContainsFunc(all, func(other *catalog.Contributor) bool { return headingOf(other) == headingOf(c) })
}

// brought reports whether a stored record was made from a drafted one, and no authority record has taken it over.
func brought(drafted, stored catalog.Record) bool {
	return slices.Contains(stored.Head().Notes, drafted.Head().Notes[0]) && !authorised(stored)
}

func sameHeading(a, b *catalog.Work) bool {
	x, y := heading.ParseTitle(a.UniformTitle.Filing()), heading.ParseTitle(b.UniformTitle.Filing())
	return heading.Creators(a)[0] == heading.Creators(b)[0] && x.Key() == y.Key() && !x.Clash(y)
}

// findHeldWork looks first among a container's works, since a cataloguer may have given one another composer.
func (w *Writer) findHeldWork(wanted *catalog.Work, held []*catalog.Instantiation) (*catalog.Work, error) {
	found, err := w.findWork(heading.Creators(wanted)[0], wanted.UniformTitle.Filing(), true)
	if err != nil || found != nil {
		return found, err
	}
	for _, in := range held {
		work, err := w.get(in.Work)
		if err != nil {
			return nil, err
		} else if slices.Contains(work.Head().Notes, wanted.Notes[0]) {
			return work.(*catalog.Work), nil
		}
	}
	return nil, nil
}

// sweep deletes those of some records that nothing uses any more, unless anyone has added to them.
func (w *Writer) sweep(ids []catalog.ID) error {
	for _, id := range ids {
		record, err := w.get(id)
		if err != nil {
			return err
		}
		if head := record.Head(); id.Type() == catalog.TypeInstantiation || head.Revision == 1 && len(head.Notes) == 1 && len(heading.Sightings(head.Notes)) == 1 {
			if used, err := w.tx.InUse(id); err != nil {
				return err
			} else if used {
				continue
			}
			if err := w.tx.Delete(id); err != nil {
				return err
			}
			w.forget()
		}
	}
	return nil
}
