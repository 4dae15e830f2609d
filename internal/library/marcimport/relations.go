package marcimport

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
)

// relate links a draft's works to those of its related works that the library has.
func (w *Writer) relate(d *draft, ids links) error {
	for _, relation := range d.Relations {
		var creator catalog.ID
		if relation.Creator != nil {
			found, err := w.findContributor(relation.Creator)
			if err != nil {
				return err
			} else if found == nil {
				continue
			}
			creator = found.ID
		}
		other, err := w.findWork(creator, relation.Title, false)
		if err != nil {
			return err
		} else if other == nil || ids[relation.From] == "" || other.ID == ids[relation.From] {
			continue
		}
		stored, err := w.get(ids[relation.From])
		if err != nil {
			return err
		}
		if err := w.link(stored.(*catalog.Work), relation.Type, other); err != nil {
			return err
		}
	}
	return nil
}

// addWork adds a work, and links to it those of its parts that came before it.
func (w *Writer) addWork(work *catalog.Work) error {
	key := heading.ParseTitle(work.UniformTitle.Filing()).Under(heading.Creators(work)[0])
	if err := w.add(work); err != nil || key == "" {
		return err
	}
	ids, err := w.tx.WorksBeyond(key)
	if err != nil {
		return err
	}
	for _, id := range ids {
		record, err := w.get(id)
		if err != nil {
			return err
		}
		if part := record.(*catalog.Work); strings.HasPrefix(part.UniformTitle.Filing(), work.UniformTitle.Filing()+". ") {
			if err := w.link(part, catalog.PartOf, work); err != nil {
				return err
			}
		}
	}
	return nil
}

// link relates a work to another, unless they are related already.
func (w *Writer) link(work *catalog.Work, relation catalog.Relation, other *catalog.Work) error {
	if relates(work, other.ID) || relates(other, work.ID) {
		return nil
	}
	linked := catalog.Clone(work)
	linked.RelatedWorks = append(linked.RelatedWorks, catalog.WorkRelation{Work: other.ID, Type: relation})
	return w.improve(work, linked)
}

func relates(work *catalog.Work, to catalog.ID) bool {
	return slices.ContainsFunc(work.RelatedWorks, func(r catalog.WorkRelation) bool { return r.Work == to })
}
