package marcimport

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
)

// nameHeading is all that a bibliographic record says of someone.
type nameHeading struct{ name, dates, more string }

func headingOf(c *catalog.Contributor) nameHeading {
	return nameHeading{c.UniformName.Text, heading.DatesText(c.Dates), strings.Join(slices.Concat(c.VariantNames, c.OtherSystemIDs), "\n")}
}

// namesakes gives the contributors that may have a name.
func (w *Writer) namesakes(name string, kind catalog.ContributorKind) (all []*catalog.Contributor, err error) {
	ids, err := w.tx.ContributorsNamed(heading.ParseName(name, kind).Base)
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		record, err := w.get(id)
		if err != nil {
			return nil, err
		}
		all = append(all, record.(*catalog.Contributor))
	}
	return all, nil
}

// findContributor gives the contributor that a heading names, or nil. One that could be any of several names none.
func (w *Writer) findContributor(wanted *catalog.Contributor) (*catalog.Contributor, error) {
	if linked, err := w.linkedContributor(wanted); linked != nil || err != nil {
		return linked, err
	}
	all, err := w.namesakes(wanted.UniformName.Text, wanted.Kind)
	if err != nil {
		return nil, err
	}
	var best []*catalog.Contributor
	most := heading.Possible
	for _, c := range all {
		likeness := heading.Compare(wanted.UniformName.Text, wanted.Kind, wanted.Dates, c)
		// Two authority records are two people, unless their headings are the same.
		if authorised(wanted) && authorised(c) && likeness != heading.Same {
			continue
		}
		if likeness > most {
			best, most = nil, likeness
		}
		if likeness == most {
			best = append(best, c)
		}
	}
	if len(best) == 1 || most == heading.Same {
		return best[0], nil
	}
	return nil, nil
}

// linkedContributor gives the contributor whose authority record a heading cites, or nil.
func (w *Writer) linkedContributor(wanted *catalog.Contributor) (*catalog.Contributor, error) {
	if len(wanted.OtherSystemIDs) == 0 || authorised(wanted) {
		return nil, nil
	}
	ids, err := w.tx.KnownElsewhereAs(wanted.OtherSystemIDs, mostNumberedAlike)
	i := slices.IndexFunc(ids, func(id catalog.ID) bool { return id.Type() == catalog.TypeContributor })
	if i < 0 {
		return nil, err
	}
	record, err := w.get(ids[i])
	linked, _ := record.(*catalog.Contributor)
	return linked, err
}

// contributor gives the ID of the contributor that a heading names, whom it adds if need be.
func (w *Writer) contributor(wanted *catalog.Contributor) (catalog.ID, error) {
	met := headingOf(wanted)
	if id, known := w.named.Get(met); known {
		w.tx.Vouch(id)
		return id, nil
	}
	stored, err := w.findContributor(wanted)
	switch {
	case err != nil:
	case stored == nil:
		stored, err = wanted, w.add(wanted)
	case saysMore(wanted, stored):
		fuller := catalog.Clone(stored)
		enrichContributor(fuller, wanted)
		err = w.improve(stored, fuller)
	}
	if err != nil {
		return "", err
	}
	w.named.Add(met, stored.ID)
	return stored.ID, nil
}

func saysMore(wanted, stored *catalog.Contributor) bool {
	return outranks(wanted, stored) || len(wanted.Dates) > len(stored.Dates) ||
		lacks(stored.VariantNames, wanted.VariantNames) || lacks(stored.OtherSystemIDs, wanted.OtherSystemIDs)
}

func lacks[T comparable](have, offered []T) bool {
	return slices.ContainsFunc(offered, func(item T) bool { return !slices.Contains(have, item) })
}

// enrichContributor adds what another heading of the same person says. It takes nothing away.
func enrichContributor(c, from *catalog.Contributor) {
	other := ""
	switch {
	case outranks(from, c):
		other, c.UniformName, c.Kind = c.UniformName.Text, from.UniformName, from.Kind
		c.Notes = distinct.Append(c.Notes, from.Notes...)
	case authorised(from):
		other, c.Notes = from.UniformName.Text, distinct.Append(c.Notes, from.Notes...)
	}
	c.VariantNames = slices.DeleteFunc(distinct.Append(distinct.Append(c.VariantNames, from.VariantNames...), other), func(name string) bool {
		return name == c.UniformName.Text
	})
	for _, d := range from.Dates {
		switch i := slices.IndexFunc(c.Dates, func(own catalog.TypedDate) bool { return own.Type == d.Type }); {
		case i < 0:
			c.Dates = append(c.Dates, d)
		case strings.HasPrefix(string(d.Date), string(c.Dates[i].Date)+"-"): // the day, where there was the year
			c.Dates[i] = d
		case !c.Dates[i].Date.Overlaps(d.Date):
			c.VariantDates = distinct.Append(c.VariantDates, d)
		}
	}
	c.VariantDates, c.Resources = distinct.Append(c.VariantDates, from.VariantDates...), distinct.Append(c.Resources, from.Resources...)
	c.OtherSystemIDs = distinct.Append(c.OtherSystemIDs, from.OtherSystemIDs...)
	fill(&c.PlaceOfOrigin, from.PlaceOfOrigin)
}
