package marcimport

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
)

type titleHeading struct {
	creator catalog.ID
	title   string
}

// worksTitled gives a creator's works that have a title as their own, and those that have it as a variant.
func (w *Writer) worksTitled(creator catalog.ID, title heading.Title) (own, variant []*catalog.Work, err error) {
	key := title.Under(creator)
	if key == "" {
		return nil, nil, nil
	}
	ids, err := w.tx.WorksUnder(key)
	if err != nil {
		return nil, nil, err
	}
	fits := func(t heading.Title) bool { return t.Under(creator) == key && !t.Clash(title) }
	for _, id := range ids {
		record, err := w.get(id)
		if err != nil {
			return nil, nil, err
		}
		work := record.(*catalog.Work)
		if titles, variants := heading.Titles(work); slices.ContainsFunc(titles, fits) {
			own = append(own, work)
		} else if slices.ContainsFunc(variants, fits) {
			variant = append(variant, work)
		}
	}
	return own, variant, nil
}

// findWork gives the work that a title names, or nil. Several works may share a variant title, which then names none.
func (w *Writer) findWork(creator catalog.ID, title string, byVariant bool) (*catalog.Work, error) {
	own, variant, err := w.worksTitled(creator, heading.ParseTitle(title))
	switch {
	case len(own) > 0:
		return own[max(0, slices.IndexFunc(own, func(work *catalog.Work) bool { return work.UniformTitle.Filing() == title }))], nil
	case len(variant) == 1 && byVariant:
		return variant[0], nil
	}
	return nil, err
}

// attribute gives a work without a composer the one person in its record who has a work of that title already.
func (w *Writer) attribute(work *catalog.Work, d *draft, ids links) error {
	if len(work.Contributions) > 0 {
		return nil
	}
	var composers []catalog.Contribution
	for _, c := range d.Containers {
		for _, credit := range ids.credit(c.Contributions) {
			if credit.Role.Performs() {
				continue
			}
			known, err := w.findWork(credit.Contributor, work.UniformTitle.Filing(), false)
			if err != nil {
				return err
			} else if known != nil {
				composers = distinct.Append(composers, catalog.Contribution{Contributor: credit.Contributor, Role: catalog.Composer})
			}
		}
	}
	if len(composers) == 1 {
		work.Contributions = composers
	}
	return nil
}

// work gives the ID of the work that a draft's work is, which it adds if need be.
func (w *Writer) work(wanted *catalog.Work) (catalog.ID, error) {
	met := titleHeading{heading.Creators(wanted)[0], wanted.UniformTitle.Filing()}
	id, _ := w.titled.Get(met)
	record, _ := w.records.Get(id)
	stored, known := record.(*catalog.Work)
	var err error
	if !known {
		if stored, err = w.findWork(met.creator, met.title, true); err != nil {
			return "", err
		} else if stored == nil {
			err = w.addWork(wanted)
			return wanted.ID, err
		}
		w.titled.Add(met, stored.ID)
	}
	w.tx.Vouch(stored.ID)
	// Most records add nothing, so that is found out on a shallow copy.
	if trial := *stored; enrichWork(&trial, wanted) {
		err = w.improve(stored, catalog.Clone(&trial))
	}
	return stored.ID, err
}

func fill[T comparable](field *T, value T) (filled bool) {
	var blank T
	if filled = *field == blank && value != blank; filled {
		*field = value
	}
	return filled
}

func fillList[T any](field *[]T, values []T) (filled bool) {
	if filled = len(*field) == 0 && len(values) > 0; filled {
		*field = values
	}
	return filled
}

// extend never writes to the list's array, which a stored record may share.
func extend[T comparable](field *[]T, values ...T) (extended bool) {
	before := len(*field)
	*field = distinct.Append(slices.Clip(*field), values...)
	return len(*field) > before
}

// enrichWork fills a work's empty fields from another record of it, and reports whether it changed anything.
func enrichWork(work, from *catalog.Work) bool {
	others, promoted := slices.Clone(from.VariantTitles), outranks(from, work)
	if promoted {
		others, work.UniformTitle = append(others, work.UniformTitle), from.UniformTitle
	} else if authorised(from) {
		others = append(others, from.UniformTitle)
	}
	others = slices.DeleteFunc(others, func(t catalog.Title) bool {
		return t.Text == work.UniformTitle.Text || slices.ContainsFunc(work.VariantTitles, func(have catalog.Title) bool { return have.Text == t.Text })
	})
	unfilledRoles := slices.DeleteFunc(slices.Clone(from.Contributions), func(c catalog.Contribution) bool {
		return slices.ContainsFunc(work.Contributions, func(have catalog.Contribution) bool { return have.Role == c.Role || have.Contributor == c.Contributor })
	})
	return slices.Contains([]bool{
		promoted, (promoted || authorised(from)) && extend(&work.Notes, from.Notes...), authorised(from) && extend(&work.Genres, from.Genres...),
		extend(&work.VariantTitles, others...), extend(&work.Contributions, unfilledRoles...),
		extend(&work.OtherSystemIDs, from.OtherSystemIDs...), extend(&work.Resources, from.Resources...),
		fill(&work.Key, from.Key), fill(&work.DateOfComposition, from.DateOfComposition), fill(&work.PlaceOfComposition, from.PlaceOfComposition),
		fill(&work.ClassNumber, from.ClassNumber), fillList(&work.Instrumentation, from.Instrumentation), fillList(&work.Genres, from.Genres),
		fillList(&work.SubjectHeadings, from.SubjectHeadings), fillList(&work.Languages, from.Languages),
	}, true)
}
