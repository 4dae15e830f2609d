package marcimport

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
)

// authority saves an authority record. stored is the record that its numbers stand for, if any.
func (w *Writer) authority(stored catalog.Record, base, d *draft) (catalog.Record, error) {
	defer w.forgetHeadings() // its variants may change what a heading names
	if fresh, is := d.Subject.(*catalog.Contributor); is {
		known, _ := stored.(*catalog.Contributor)
		return w.nameAuthority(known, base, fresh)
	}
	known, _ := stored.(*catalog.Work)
	return w.workAuthority(known, base, d)
}

func (w *Writer) nameAuthority(stored *catalog.Contributor, base *draft, fresh *catalog.Contributor) (saved *catalog.Contributor, err error) {
	if stored == nil {
		if stored, err = w.findContributor(fresh); err != nil {
			return nil, err
		}
	}
	switch {
	case stored == nil:
		saved, err = fresh, w.add(fresh)
	case base != nil:
		saved = update(w, base.Contributors[0], stored, fresh, true)
		saved.Notes = distinct.Append(saved.Notes, base.Subject.Head().Notes[0]) // bibliographic records still have the old heading
		err = w.put(stored, saved)
	default:
		saved = catalog.Clone(stored)
		enrichContributor(saved, fresh)
		err = w.put(stored, saved)
	}
	if err != nil {
		return nil, err
	}
	return saved, w.gatherNames(saved)
}

// gatherNames merges into a contributor those who were made from its variant names
// before its authority record came. In the other order they would never have been made.
func (w *Writer) gatherNames(c *catalog.Contributor) error {
	for _, name := range heading.Names(c) {
		others, err := w.namesakes(name, c.Kind)
		if err != nil {
			return err
		}
		for _, other := range others {
			if other.ID == c.ID || !derived(other) {
				continue
			}
			switch likeness := heading.Compare(other.UniformName.Text, other.Kind, other.Dates, c); {
			case likeness == heading.Different, likeness == heading.Possible && len(others) > 2:
			default:
				if err := w.mergeContributor(c.ID, other); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// mergeContributor also merges the works that both had.
func (w *Writer) mergeContributor(keep catalog.ID, duplicate *catalog.Contributor) error {
	works, err := w.tx.Referrers(catalog.TypeWork, duplicate.ID)
	if err == nil {
		err = w.merge(keep, duplicate.ID)
	}
	for _, id := range works {
		var work catalog.Record
		if err == nil {
			work, err = w.get(id)
		}
		if err == nil {
			err = w.gatherWorks(work.(*catalog.Work))
		}
	}
	return err
}

func (w *Writer) merge(keep, duplicate catalog.ID) error {
	var both catalog.Records
	if err := w.tx.Gather(&both, keep, duplicate); err != nil {
		return err
	}
	kept, gone := catalog.Find(both.All(), keep), catalog.Find(both.All(), duplicate)
	if kept == gone {
		return nil
	}
	merged, err := catalog.Merge(kept, gone, nil)
	if err != nil {
		return err
	}
	w.forget()
	return w.tx.Absorb(merged, gone)
}

func (w *Writer) workAuthority(stored *catalog.Work, base, d *draft) (saved *catalog.Work, err error) {
	ids, fresh := links{}, d.Works[0]
	drafted := fresh.ID
	if err := w.addNames(d, ids); err != nil {
		return nil, err
	}
	if stored == nil {
		if stored, err = w.findWork(heading.Creators(fresh)[0], fresh.UniformTitle.Filing(), true); err != nil {
			return nil, err
		}
		// Another authority record's variant title does not make the two one work.
		if stored != nil && authorised(stored) && !sameHeading(stored, fresh) {
			stored = nil
		}
	}
	switch {
	case stored == nil:
		saved, err = fresh, w.addWork(fresh)
	case base != nil:
		was, old := base.Works[0], links{}
		for _, c := range base.Contributors {
			if found, err := w.findContributor(c); err != nil {
				return nil, err
			} else if found != nil {
				old[c.ID] = found.ID
			}
		}
		was.Contributions = old.credit(was.Contributions)
		saved = update(w, was, stored, fresh, true)
		saved.Notes = distinct.Append(saved.Notes, was.Notes[0])
		err = w.put(stored, saved)
	default:
		saved = catalog.Clone(stored)
		enrichWork(saved, fresh)
		err = w.put(stored, saved)
	}
	if ids[drafted] = saved.ID; err == nil {
		err = w.gatherWorks(saved)
	}
	if err != nil {
		return nil, err
	}
	return saved, w.relate(d, ids)
}

// gatherWorks makes one of a work and those that would have been found to be it.
func (w *Writer) gatherWorks(work *catalog.Work) error {
	own, variants := heading.Titles(work)
	for i, title := range slices.Concat(own, variants) {
		twins, byVariant, err := w.worksTitled(heading.Creators(work)[0], title)
		if err != nil {
			return err
		}
		if len(byVariant) == 1 && i < len(own) {
			twins = append(twins, byVariant...)
		} else if len(byVariant) > 1 && i >= len(own) {
			continue
		}
		for _, twin := range twins {
			switch {
			case twin.ID == work.ID:
			case derived(twin):
				err = w.merge(work.ID, twin.ID)
			case derived(work):
				return w.merge(twin.ID, work.ID)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}
