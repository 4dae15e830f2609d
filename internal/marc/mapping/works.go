package mapping

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

// findWorks applies the rules in docs/marc.md.
func (b *bibliographic) findWorks() {
	main := b.First("100", "110", "111")
	for field := range b.Record.All("130", "240", "100", "700", "710", "711", "730") {
		if _, work := split(field); len(work.Subfields) == 0 {
			continue
		}
		t := workTitleIn(field)
		switch {
		case field.Tag == "240" || field.Tag == "100":
			b.addWork(field, t, b.creator(main))
		case field.Tag == "130":
			b.addWork(field, t, catalog.Contribution{})
		case !b.contains(field, t):
			b.note(catalog.GeneralNote, appendPart(capitalised(trim(orRelated(field.Get('i')))), ": ", trim(field.Join("abcdqtmnprklos"))))
		case field.Tag != "730":
			b.addWork(field, t, b.creator(field))
		case !b.hasWork(t.parsed, t.Filing()):
			b.addWork(field, t, b.composerOf(field, t))
		}
	}
	if t, is := b.titleAsWork(); is {
		b.addWork(b.First("245"), t, b.creator(main))
	}
}

func orRelated(relationship string) string {
	if relationship == "" {
		return "Related work"
	}
	return relationship
}

// creator gives the contribution of the name that a title stands under.
func (b *bibliographic) creator(field marc.Field) catalog.Contribution {
	who := b.contributor(field)
	if who == nil {
		return catalog.Contribution{}
	}
	roles := slices.DeleteFunc(statedRoles(field), func(role catalog.Role) bool { return role.Performs() || role == "creator" })
	if len(roles) == 0 || slices.Contains(roles, catalog.Composer) {
		return catalog.Contribution{Contributor: who.ID, Role: catalog.Composer}
	}
	return catalog.Contribution{Contributor: who.ID, Role: roles[0]}
}

// contains tells a work in the container from one that it is only related to. Many records lack the indicator that says so.
func (b *bibliographic) contains(field marc.Field, t workTitle) bool {
	if relationship := field.Get('i'); relationship != "" {
		return phraseOf(relationship).has("contain")
	}
	if field.Ind2 == '2' {
		return true
	}
	who := nameIn(field)
	if who == nil {
		return !phraseOf(t.Text).has("motion picture ", "television program ", "radio program ", "series ", "bible ", "video game ")
	}
	if slices.ContainsFunc(statedRoles(field), oneOf("author", "librettist", "lyricist", "bibliographic antecedent")) {
		return false
	}
	return !slices.ContainsFunc(b.credits.others, func(part phrase) bool {
		before, _, named := strings.Cut(string(part), string(surname(who)))
		return named && phrase(before+" ").has("based on ", "after ", "libretto ", "words ", "text ", "texts ", "poem", "play by ", "novel ")
	})
}

// composerOf finds who wrote a work that a 730 gives without a name: the one whom the contents
// note names for it, or else the record's composer, if it has no one else who could have.
func (b *bibliographic) composerOf(field marc.Field, t workTitle) catalog.Contribution {
	possible := b.credited(oneOf(catalog.Composer, catalog.Contributed))
	for _, entry := range b.contents {
		if !sameWork(t.parsed, t.Filing(), readEntry(entry.Title)) {
			continue
		}
		said := phraseOf(entry.Title + " " + entry.Responsibility)
		for _, who := range b.Contributors {
			if who.Kind == catalog.Person && said.holds(surname(who)) && !b.credits.role(who).Performs() {
				return catalog.Contribution{Contributor: who.ID, Role: catalog.Composer}
			}
		}
		if entry.Responsibility != "" {
			return catalog.Contribution{}
		}
	}
	// By the book a 730 is anonymous. One with an opus number, or without its indicator, was not made by the book.
	irregular := t.parsed.Generic() || t.parsed.Numbered() || field.Ind1 == ' '
	if irregular && len(possible) == 1 && possible[0].Role == catalog.Composer && !b.severalComposers() {
		return possible[0]
	}
	return catalog.Contribution{}
}

// severalComposers reports whether the contents note or an added entry names a second composer.
func (b *bibliographic) severalComposers() bool {
	main := nameIn(b.First("100"))
	if main == nil {
		return true
	}
	for field := range b.Record.All("700") {
		if who := nameIn(field); who != nil && field.Get('t') != "" && surname(who) != surname(main) {
			return true
		}
	}
	return slices.ContainsFunc(b.contents, func(entry catalog.Candidate) bool {
		return entry.Responsibility != "" && !phraseOf(entry.Responsibility).holds(surname(main))
	})
}

var (
	albumWords = []string{
		"works ", "album ", "anthology ", "collection ", "recital ", "favorite", "favourite", "greatest ", "best of ", "hits ",
		"highlights ", "selected ", "complete ", "plays ", "sings ", "conducts ", "concert ", "sampler ", "and other ", "music of ", "music from ",
	}
	longForms = []string{"Operas", "Operettas", "Oratorios", "Ballets", "Musicals", "Masses", "Requiems", "Passions", "Song cycles"}
)

// titleAsWork takes the title proper for a work's, where there is a composer and nothing suggests several works.
func (b *bibliographic) titleAsWork() (t workTitle, is bool) {
	main, statement := b.First("100"), b.First("245")
	if main.Tag == "" || main.Get('t') != "" || b.First("240", "243").Tag != "" || len(b.Works) > 0 {
		return t, false
	}
	composer := b.contributor(main)
	if composer == nil || !slices.Contains(b.container.Contributions, catalog.Contribution{Contributor: composer.ID, Role: catalog.Composer}) {
		return t, false
	}
	proper, _ := titleStatement(marc.Field{Subfields: slices.DeleteFunc(slices.Clone(statement.Subfields), func(sub marc.Subfield) bool { return sub.Code == 'b' })})
	t.Title = title(proper, statement.Ind2, source("245"))
	t.parsed = heading.ParseTitle(t.Filing())
	whole := b.container.DisplayTitle.Text
	if t.parsed.Generic() && !t.parsed.Numbered() && heading.ParseTitle(whole).Generic() { // "Sonata : for piano, op. 1"
		t.Title = title(whole, statement.Ind2, source("245"))
		t.parsed = heading.ParseTitle(t.Filing())
	}
	said := phraseOf(whole)
	t.excerpts = said.has("excerpts ", "selections ")
	oneOfMany := t.parsed.Numbered() && !t.parsed.Plural() || slices.ContainsFunc(b.genres, func(g string) bool { return slices.Contains(longForms, g) })
	switch {
	case !t.namesWork(), strings.Contains(whole, "; "), said.has(albumWords...), phraseOf(proper).holds(surname(composer)),
		t.parsed.Plural() && t.parsed.Generic() && (!t.parsed.Numbered() || said.has("nos ") || strings.Contains(whole, "&")),
		len(b.contents) > 1 && (!oneOfMany || b.severalComposers()), b.sound && b.popular:
		return t, false
	}
	return t, true
}

// addWork adds a work and its instantiation. A collective title only credits its composer.
func (b *bibliographic) addWork(field marc.Field, t workTitle, creator catalog.Contribution) {
	c := b.container
	if !t.namesWork() {
		c.Contributions = addNew(c.Contributions, creator)
		if field.Tag[0] != '7' {
			c.AdditionalTitles = addTitles(c.AdditionalTitles, c.DisplayTitle.Text, title(joinParts(append([]string{t.Text}, t.version...)), '0', t.Source))
		}
		return
	}
	work := t.work()
	work.Contributions = addNew(work.Contributions, creator)
	for i, have := range b.Works {
		if slices.Equal(have.Contributions, work.Contributions) && b.titles[i].parsed.Key() == t.parsed.Key() && !b.titles[i].parsed.Clash(t.parsed) {
			return
		}
	}
	work.ID = catalog.DraftID(catalog.TypeWork, len(b.Works))
	work.Notes = []catalog.Note{b.sighting(field.Tag, t.Filing(), "")}
	if own := b.vernacular(field); own.Tag != "" {
		work.VariantTitles = addTitles(nil, t.Text, workTitleIn(own).Title)
	}
	in := &catalog.Instantiation{Title: t.Title, Work: work.ID, Document: c.Documents[0], Incomplete: t.excerpts}
	in.ID, in.Title.Text = catalog.DraftID(catalog.TypeInstantiation, len(b.Works)), joinParts(append([]string{t.Text}, t.version...))
	b.Add(work)
	b.Add(in)
	b.titles, c.Instantiations = append(b.titles, t), append(c.Instantiations, in.ID)
	if t.whole != "" {
		b.Relations = append(b.Relations, Relation{work.ID, catalog.PartOf, catalog.Find(b.Contributors, creator.Contributor), t.whole})
	}
}
