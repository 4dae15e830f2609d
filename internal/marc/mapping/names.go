package mapping

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

// split parts a name/title field into its name and its title. A field of a title alone has no name.
func split(field marc.Field) (name, work marc.Field) {
	name, work = field, field
	at := slices.IndexFunc(field.Subfields, func(sub marc.Subfield) bool { return sub.Code == 't' })
	switch {
	case field.Tag == "" || field.Tag[1] == '3' || field.Tag[1] == '4':
		at = 0
	case at < 0:
		at = len(field.Subfields)
	}
	name.Subfields, work.Subfields = field.Subfields[:at], field.Subfields[at:]
	return name, work
}

var typedDates = pattern(`, \(?(\d{4}-(?:\d{4})?)\)?[.,]?$`)

// nameIn gives the name in an X00, X10 or X11 field, or nil.
func nameIn(field marc.Field) *catalog.Contributor {
	field, _ = split(field)
	name, lived := field.Get('a'), field.Get('d')
	if name == "" {
		return nil
	}
	c := &catalog.Contributor{Kind: catalog.Group}
	switch field.Tag[1:] {
	case "00":
		if lived == "" && strings.Contains(name, "-") { // dates that were typed without their code
			if found := typedDates().FindStringSubmatch(name); found != nil {
				name, lived = strings.TrimSuffix(name, found[0]), found[1]
			}
		}
		c.Kind, c.Dates, name = catalog.Person, lifeDates(lived), trim(name)
		for _, addition := range field.Subfields {
			switch text := trim(addition.Value); {
			case text == "" || !among(addition.Code, "bcq"):
			case addition.Code == 'b' || text[0] == '(':
				name += " " + text
			case addition.Code == 'q':
				name += " (" + text + ")"
			default:
				name += ", " + text
			}
		}
	case "10":
		name = joinParts(field.Values("ab"))
	default:
		name = joinParts(field.Values("ae"))
	}
	if c.UniformName = (catalog.SourcedText{Text: name, Source: source(field.Tag)}); name == "" {
		return nil
	}
	return c
}

// joinParts puts one full stop between the parts of a heading.
func joinParts(parts []string) (text string) {
	for _, part := range parts {
		text = appendPart(text, ". ", trim(part))
	}
	return text
}

func appendPart(text, separator, part string) string {
	switch {
	case text == "" || part == "":
		return text + part
	case separator == ". " && strings.ContainsAny(text[len(text)-1:], ".?!"):
		separator = " "
	}
	return text + separator + part
}

// contributor gives the draft's contributor for a field's name, or nil.
func (m mapper) contributor(field marc.Field) *catalog.Contributor {
	c := nameIn(field)
	if c == nil {
		return nil
	}
	for _, have := range m.Contributors {
		if have.UniformName.Text == c.UniformName.Text && slices.Equal(have.Dates, c.Dates) {
			return have
		}
	}
	c.ID = catalog.DraftID(catalog.TypeContributor, len(m.Contributors))
	c.Notes = []catalog.Note{m.sighting(field.Tag, c.UniformName.Text, heading.DatesText(c.Dates))}
	if own := nameIn(m.vernacular(field)); own != nil && own.UniformName.Text != c.UniformName.Text {
		c.VariantNames = []string{own.UniformName.Text}
	}
	if field.Get('t') == "" {
		c.OtherSystemIDs = authorityNumbers(field)
	}
	m.Add(c)
	return c
}

func (m mapper) sighting(tag marc.Tag, text, dates string) catalog.Note {
	return heading.Sighting{Field: source(tag), Record: m.Identity.Control.String(), Heading: text, Dates: dates}.Note()
}

// authorityNumbers gives the numbers of the authority records that a heading links to.
func authorityNumbers(field marc.Field) (ids []string) {
	for _, link := range field.Values("0") {
		number := parseNumber(trim(link))
		if _, lccn, found := strings.Cut(link, "id.loc.gov/authorities/names/"); found {
			number = newNumber(congress, strings.TrimSuffix(trim(lccn), ".html"))
		}
		if number.System != "" && number.Value != "" {
			ids = distinct.Append(ids, number.String())
		}
	}
	return ids
}
