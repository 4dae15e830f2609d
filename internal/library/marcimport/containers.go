package marcimport

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
)

// links gives the library's ID for each draft ID. A record that has none is left out of whatever links to it.
type links map[catalog.ID]catalog.ID

func (ids links) credit(drafted []catalog.Contribution) (all []catalog.Contribution) {
	for _, c := range drafted {
		if c.Contributor = ids[c.Contributor]; c.Contributor != "" {
			all = distinct.Append(all, c)
		}
	}
	return all
}

// addNames finds or adds the contributors and works of a draft, but for those that ids already settles.
func (w *Writer) addNames(d *draft, ids links) (err error) {
	if err := w.admitTerms(d); err != nil {
		return err
	}
	for _, c := range d.Contributors {
		drafted := c.ID
		if _, settled := ids[drafted]; !settled {
			if ids[drafted], err = w.contributor(c); err != nil {
				return err
			}
		}
	}
	for _, work := range d.Works {
		drafted := work.ID
		work.Contributions = ids.credit(work.Contributions)
		if _, settled := ids[drafted]; !settled && work != d.Subject {
			if err := w.attribute(work, d, ids); err != nil {
				return err
			}
			if ids[drafted], err = w.work(work); err != nil {
				return err
			}
		}
	}
	return nil
}

// linkInstantiations leaves the draft one instantiation of each work that the library has.
func (d *draft) linkInstantiations(ids links) {
	var kept []*catalog.Instantiation
	for _, in := range d.Instantiations {
		in.Work, in.Contributions = ids[in.Work], ids.credit(in.Contributions)
		if in.Work != "" && ofWork(kept, in.Work) == nil {
			kept = append(kept, in)
		}
	}
	container := d.Containers[0]
	d.Instantiations, container.Instantiations, container.Contributions = kept, nil, ids.credit(container.Contributions)
}

func ofWork(all []*catalog.Instantiation, work catalog.ID) *catalog.Instantiation {
	if i := slices.IndexFunc(all, func(in *catalog.Instantiation) bool { return in.Work == work }); i >= 0 {
		return all[i]
	}
	return nil
}

func (w *Writer) addContainer(d *draft) error {
	ids, container := links{}, d.Containers[0]
	if err := w.addNames(d, ids); err != nil {
		return err
	}
	d.linkInstantiations(ids)
	for _, in := range d.Instantiations {
		if err := w.tx.Add(in); err != nil {
			return err
		}
		container.Instantiations = append(container.Instantiations, in.ID)
	}
	if err := w.tx.Add(container); err != nil {
		return err
	}
	return w.relate(d, ids)
}

// updateContainer brings a container up to date. base is nil if the MARC record is new to it.
func (w *Writer) updateContainer(stored *catalog.Container, base, d *draft) (*catalog.Container, error) {
	var held catalog.Records
	if err := w.tx.Gather(&held, stored.Instantiations...); err != nil {
		return nil, err
	}
	fresh, was, ids := d.Containers[0], &catalog.Container{}, links{}
	var before []*catalog.Instantiation
	var formerly []catalog.ID
	if base != nil {
		old, err := w.followNames(base, d, held.Instantiations, ids)
		if err != nil {
			return nil, err
		}
		base.linkInstantiations(old)
		was, before, formerly = base.Containers[0], base.Instantiations, old.all()
	} else {
		catalog.Complete(was)
		fresh.Documents = slices.DeleteFunc(fresh.Documents, func(document catalog.DocumentInfo) bool {
			return slices.ContainsFunc(stored.Documents, func(have catalog.DocumentInfo) bool { return have.Type == document.Type })
		})
	}
	if err := w.addNames(d, ids); err != nil {
		return nil, err
	}
	d.linkInstantiations(ids)
	for _, c := range stored.Candidates {
		for _, list := range [][]catalog.Candidate{was.Candidates, fresh.Candidates} {
			if i := slices.IndexFunc(list, func(other catalog.Candidate) bool { return other.Title == c.Title && other.Verdict == "" }); i >= 0 {
				list[i].Verdict = c.Verdict
			}
		}
	}
	container := update(w, was, stored, fresh, base != nil)
	dropped, err := w.updateInstantiations(container, before, held.Instantiations, d.Instantiations)
	if err == nil {
		err = w.put(stored, container)
	}
	if err == nil {
		err = w.sweep(append(dropped, formerly...))
	}
	if err != nil {
		return nil, err
	}
	return container, w.relate(d, ids)
}

// updateInstantiations gives those that the container no longer holds. One that a
// cataloguer removed stays away, and one that they worked on stays.
func (w *Writer) updateInstantiations(container *catalog.Container, before, held, fresh []*catalog.Instantiation) (dropped []catalog.ID, err error) {
	place := 0
	for _, in := range fresh {
		switch was, stored := ofWork(before, in.Work), ofWork(held, in.Work); {
		case stored != nil:
			place = max(place, slices.Index(container.Instantiations, stored.ID)+1)
			known := was != nil
			if !known {
				was = &catalog.Instantiation{}
				catalog.Complete(was)
			}
			err = w.put(stored, update(w, was, stored, in, known))
		case was == nil:
			err = w.tx.Add(in)
			container.Instantiations = slices.Insert(container.Instantiations, place, in.ID)
			place++
		}
		if err != nil {
			return nil, err
		}
	}
	for _, was := range before {
		stored := ofWork(held, was.Work)
		if stored == nil || ofWork(fresh, was.Work) != nil {
			continue
		}
		if was.ID = stored.ID; catalog.Same(was, stored) {
			dropped = append(dropped, stored.ID)
		} else {
			w.warn("it no longer names “%s”, which stays because it has been edited here", stored.Heading())
		}
	}
	container.Instantiations = slices.DeleteFunc(container.Instantiations, func(id catalog.ID) bool { return slices.Contains(dropped, id) })
	return dropped, nil
}
