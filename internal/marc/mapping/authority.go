package mapping

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

func (m mapper) authority() error {
	i := slices.IndexFunc(m.Fields, func(f marc.Field) bool { return f.Tag[0] == '1' })
	if i < 0 {
		return errors.New("it is an authority record without a heading: it has no 1XX field")
	}
	main := m.Fields[i]
	reference, series := among(m.fixed[9], "bcdeg"), among(m.fixed[12], "abc")
	if !slices.Contains([]marc.Tag{"100", "110", "111", "130"}, main.Tag) || len(main.Values("vxyz")) > 0 || reference {
		return ErrNotMusic
	}
	if _, work := split(main); len(work.Subfields) == 0 {
		return m.nameAuthority(main)
	} else if series {
		return ErrNotMusic
	}
	return m.workAuthority(main)
}

func (m mapper) authoritySource() string { return authoritySource + " " + m.Identity.Control.String() }

func (m mapper) nameAuthority(main marc.Field) error {
	c := m.contributor(main)
	if c == nil {
		return errors.New("its heading has no name")
	}
	m.Subject, c.UniformName.Source, c.OtherSystemIDs = c, m.authoritySource(), m.Identity.IDs()
	m.codedLife(c)
	for _, field := range m.withVernacular("100", "110", "111", "400", "410", "411", "700", "710", "711") {
		variant := nameIn(field)
		if variant == nil || field.Get('t') != "" {
			continue
		}
		if variant.UniformName.Text != c.UniformName.Text {
			c.VariantNames = distinct.Append(c.VariantNames, variant.UniformName.Text)
		}
		for _, d := range variant.Dates {
			if !slices.ContainsFunc(c.Dates, func(own catalog.TypedDate) bool { return own.Type == d.Type && own.Date.Overlaps(d.Date) }) {
				c.VariantDates = distinct.Append(c.VariantDates, d)
			}
		}
	}
	if c.PlaceOfOrigin = trim(m.First("370").Get('a')); c.Kind == catalog.Group {
		c.PlaceOfOrigin = trim(cmp.Or(m.First("370").Get('e'), m.First("370").Get('c')))
	}
	c.Notes, c.Resources = append(c.Notes, m.authorityNotes()...), m.resources()
	return nil
}

// codedLife adds the dates of 046, which are often more exact than the heading's.
func (m mapper) codedLife(c *catalog.Contributor) {
	for field := range m.All("046") {
		get := func(code byte) catalog.Date { return codedDate(field.Get(code)) }
		dates := []catalog.TypedDate{{Date: get('f'), Type: catalog.Birth}, {Date: get('g'), Type: catalog.Death}, {Date: span(get('s'), get('t')), Type: catalog.Flourished}}
		if c.Kind == catalog.Group {
			dates = []catalog.TypedDate{{Date: cmp.Or(get('q'), get('s')), Type: catalog.Founded}, {Date: cmp.Or(get('r'), get('t')), Type: catalog.Disbanded}}
		}
		for _, d := range dates {
			switch i := slices.IndexFunc(c.Dates, func(own catalog.TypedDate) bool { return own.Type == d.Type }); {
			case d.Date == "":
			case i < 0:
				c.Dates = append(c.Dates, d)
			case c.Dates[i].Date.Overlaps(d.Date):
				c.Dates[i] = d
			default:
				c.VariantDates = distinct.Append(c.VariantDates, d)
			}
		}
	}
}

func (m mapper) workAuthority(main marc.Field) error {
	t := workTitleIn(main)
	if main.Tag != "130" && nameIn(main) == nil {
		// A heading that has lost its name may have lost more. The references and the coded fields still have it.
		main = m.First("400", "410", "411")
		t.Text = appendPart(appendPart(t.Text, ", ", strings.Join(m.First("382").Values("ab"), ", ")), ", ", strings.Join(m.First("383").Values("abc"), ", "))
		t.Text = appendPart(t.Text, ", ", m.First("384").Get('a'))
		t.parsed = heading.ParseTitle(t.Filing())
	}
	if !t.namesWork() {
		return ErrNotMusic
	}
	work := t.work()
	work.ID, work.OtherSystemIDs = catalog.DraftID(catalog.TypeWork, 0), m.Identity.IDs()
	work.UniformTitle.Source = m.authoritySource()
	work.Notes = append([]catalog.Note{m.sighting(m.First("100", "110", "111", "130").Tag, t.Filing(), "")}, m.authorityNotes()...)
	composer := m.contributor(main)
	if composer != nil {
		work.Contributions = []catalog.Contribution{{Contributor: composer.ID, Role: catalog.Composer}}
	}
	for _, field := range m.withVernacular("100", "130", "400", "410", "411", "430") {
		work.VariantTitles = addTitles(work.VariantTitles, t.Text, workTitleIn(field).Title)
	}
	work.VariantTitles = addTitles(work.VariantTitles, t.Text, m.numberedTitle(t))
	work.Key, work.Resources = cmp.Or(work.Key, keyOf(m.First("384").Get('a'))), m.resources()
	if len(t.version) == 0 { // or else these describe an arrangement or a translation
		m.describeAuthorityWork(work)
	}
	m.Subject = work
	m.Add(work)
	if t.whole != "" {
		m.Relations = append(m.Relations, Relation{work.ID, catalog.PartOf, composer, t.whole})
	}
	for field := range m.All("500", "510", "530") {
		if other := workTitleIn(field); other.namesWork() {
			m.Relations = append(m.Relations, Relation{work.ID, relationIn(field), nameIn(field), other.Filing()})
		}
	}
	return nil
}

func (m mapper) describeAuthorityWork(work *catalog.Work) {
	if media := m.media(); len(media) > 0 && len(media[0]) > 0 {
		work.Instrumentation = media[0]
	}
	if dates := m.composed(); len(dates) > 0 {
		work.DateOfComposition = cmp.Or(dates[0], work.DateOfComposition)
	}
	work.Genres, work.PlaceOfComposition = distinct.Append(work.Genres, m.genres(nil)...), trim(m.First("370").Get('g'))
	if number := m.First("050", "053").Get('a'); number != "" {
		work.ClassNumber = catalog.SourcedText{Text: number, Source: "LCC"}
	}
	for _, code := range m.First("377").Values("a") {
		if language, known := catalog.Languages.ByCode(code); known {
			work.Languages = distinct.Append(work.Languages, catalog.LanguageUse{Language: language, Context: "Lyrics"})
		}
	}
}

func relationIn(field marc.Field) catalog.Relation {
	switch said := phraseOf(field.Get('i')); {
	case said.has("contained in "):
		return catalog.PartOf
	case said.has("container of ", "contains "):
		return catalog.HasPart
	case said.has("variations based on "):
		return "variations on"
	case said.has("based on ", "adaptation of "):
		return "based on"
	case said.has("arrangement of "):
		return "arrangement of"
	}
	return catalog.RelatedTo
}

func (m mapper) authorityNotes() (notes []catalog.Note) {
	for field := range m.All("500", "510", "511", "530", "663", "665", "667", "670", "678", "680") {
		note := catalog.Note{Text: field.Join("iabcdqtmnpr"), Type: catalog.GeneralNote}
		switch field.Tag {
		case "665", "678":
			note.Type = catalog.HistoryNote
		case "667":
			note.Type = catalog.AdministrativeNote
		case "670":
			note.Type = catalog.SourceNote
		case "500", "510", "511", "530":
			if field.Get('i') == "" {
				note.Text = "See also " + note.Text
			}
		}
		if len(field.Values("abit")) > 0 {
			notes = distinct.Append(notes, note)
		}
	}
	return notes
}

func (m mapper) resources() (all []catalog.Resource) {
	for field := range m.All("670", "678", "856") {
		if address := field.Get('u'); address != "" {
			name := field.Join("3yz")
			if field.Tag == "670" {
				name = field.Get('a')
			}
			all = distinct.Append(all, catalog.Resource{Title: cmp.Or(trim(name), address), Location: address})
		}
	}
	return all
}
