// Package heading tells when two headings name one person or one work, and keeps
// the notes that say where an import found them.
package heading

import (
	"regexp"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// Name is a folded name.
type Name struct {
	// Base has a person's forenames first, so that it is the same for "Bach, Anna" and "Anna Bach".
	Base string
	// Qualifier is what cataloguers add to tell namesakes apart: fuller forenames, a title, a place.
	Qualifier string
}

var (
	parenthesis = regexp.MustCompile(`\s*\(([^()]*)\)`)
	generations = []string{"jr", "sr", "ii", "iii", "iv"}
)

// ParseName splits a name such as "Biggs, E. Power (Edward Power)".
func ParseName(text string, kind catalog.ContributorKind) Name {
	var added []string
	base := text
	if strings.Contains(text, "(") {
		added, base = parenthesis.FindAllString(text, -1), parenthesis.ReplaceAllString(text, "")
	}
	if parts := strings.Split(base, ","); kind != catalog.Group && len(parts) > 1 {
		base = parts[1] + " " + parts[0]
		for _, part := range parts[2:] {
			if slices.Contains(generations, words.Fold(part)) {
				base += " " + part
			} else {
				added = append(added, part)
			}
		}
	}
	name := Name{words.Fold(base), words.Fold(strings.Join(added, " "))}
	if kind == catalog.Group {
		name.Base = strings.TrimPrefix(name.Base, "the ")
	}
	if name.Base == "" { // such as the band "!!!"
		return Name{Base: text}
	}
	return name
}

// Likeness is how sure it is that two headings name the same.
type Likeness int

// The likenesses, from least to most.
const (
	Different Likeness = iota
	// Possible means that one heading says more than the other, and nothing that disagrees.
	Possible
	// ByVariant is as sure as Same, but by a variant name.
	ByVariant
	Same
)

// Compare says how like a contributor a name with its dates is.
func Compare(text string, kind catalog.ContributorKind, dates []catalog.TypedDate, known *catalog.Contributor) Likeness {
	found := Sightings(known.Notes)
	if slices.ContainsFunc(found, func(s Sighting) bool { return s.Heading == text && s.Dates == DatesText(dates) }) {
		return Same // whatever a cataloguer has corrected since
	}
	agree, clash := compareDates(dates, slices.Concat(known.Dates, known.VariantDates))
	if clash {
		return Different
	}
	wanted, best := ParseName(text, kind), Different
	consider := func(form string, ifSure Likeness) {
		switch name := ParseName(form, known.Kind); {
		case name.Base != wanted.Base:
		case agree, name.Qualifier == wanted.Qualifier && len(dates)+len(known.Dates) == 0:
			best = max(best, ifSure)
		case name.Qualifier == wanted.Qualifier, name.Qualifier == "", wanted.Qualifier == "":
			best = max(best, Possible)
		}
	}
	if consider(known.UniformName.Text, Same); best == Same {
		return best
	}
	for _, sighting := range found {
		consider(sighting.Heading, Same)
	}
	for _, variant := range known.VariantNames {
		consider(variant, ByVariant)
	}
	return best
}

// compareDates reports whether two people share a date, and whether one of their dates rules the other out.
func compareDates(a, b []catalog.TypedDate) (agree, clash bool) {
	const lifetime = 110 * 10000 // in the units of catalog.Day
	for _, own := range a {
		var met, rivalled bool
		span := own.Date.Bounds()
		for _, other := range b {
			theirs := other.Date.Bounds()
			switch {
			case span == catalog.Span{} || theirs == catalog.Span{}:
			case own.Type == other.Type:
				met, rivalled = met || span.Overlaps(theirs), true
			case span.First-theirs.Last > lifetime, theirs.First-span.Last > lifetime,
				own.Type == catalog.Death && span.Last < theirs.First, other.Type == catalog.Death && theirs.Last < span.First,
				own.Type == catalog.Birth && theirs.Last < span.First, other.Type == catalog.Birth && span.Last < theirs.First:
				clash = true
			}
		}
		agree, clash = agree || met, clash || rivalled && !met
	}
	return agree, clash
}

// DatesText gives dates as a Sighting has them.
func DatesText(dates []catalog.TypedDate) string {
	texts := make([]string, len(dates))
	for i, d := range dates {
		texts[i] = strings.ToLower(string(d.Type)) + " " + string(d.Date)
	}
	return strings.Join(texts, ", ")
}

// Names gives every form of a contributor's name that an import should find it by.
func Names(c *catalog.Contributor) []string {
	names := append([]string{c.UniformName.Text}, c.VariantNames...)
	for _, sighting := range Sightings(c.Notes) {
		if !slices.Contains(names, sighting.Heading) {
			names = append(names, sighting.Heading)
		}
	}
	return names
}
