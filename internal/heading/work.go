package heading

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
)

// WorkKey finds the works that a title may name. It is empty for a title that
// means little without its composer, and has none.
type WorkKey string

// Under gives the key of the title among the works of a creator, who may be "".
func (t Title) Under(creator catalog.ID) WorkKey {
	switch {
	case t.Collective():
		return ""
	case creator != "" || !t.Generic():
		return WorkKey(string(creator) + " " + t.Key())
	case t.thematic || t.catalogue != "" && t.key != "":
		return WorkKey(" " + t.Key() + " " + strings.Join(t.media, " "))
	}
	return ""
}

// Creators gives a work's composers, or else its first contributor, or else "".
func Creators(work *catalog.Work) (ids []catalog.ID) {
	for _, c := range work.Contributions {
		if c.Role == catalog.Composer {
			ids = append(ids, c.Contributor)
		}
	}
	if len(ids) > 0 {
		return ids
	} else if len(work.Contributions) > 0 {
		return []catalog.ID{work.Contributions[0].Contributor}
	}
	return []catalog.ID{""}
}

// Titles gives the titles that a work has been established under, and its variants.
func Titles(work *catalog.Work) (own, variants []Title) {
	own = append(own, ParseTitle(work.UniformTitle.Filing()))
	for _, sighting := range Sightings(work.Notes) {
		if sighting.Heading != work.UniformTitle.Filing() {
			own = append(own, ParseTitle(sighting.Heading))
		}
	}
	for _, variant := range work.VariantTitles {
		variants = append(variants, ParseTitle(variant.Filing()))
	}
	return own, variants
}

// WorkKeys gives every key that an import should find a work by.
func WorkKeys(work *catalog.Work) (keys []WorkKey) {
	own, variants := Titles(work)
	for _, creator := range Creators(work) {
		for _, title := range slices.Concat(own, variants) {
			if key := title.Under(creator); key != "" && !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}
