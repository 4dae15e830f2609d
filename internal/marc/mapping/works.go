package mapping

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/distinct"
	"reprise/internal/marc"
	"reprise/internal/words"
)

// findWorks applies the rules in docs/reference/marc.md.
func (b *bibliographic) findWorks() {
	main := b.First("100", "110", "111")
	for field := range b.All("130", "240", "100", "700", "710", "711", "730") {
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
			b.note(catalog.GeneralNote, appendPart(words.Capitalised(trim(orRelated(field.Get('i')))), ": ", trim(field.Join("abcdqtmnprklos"))))
		case field.Tag != "730":
			b.addWork(field, t, b.creator(field))
		case !b.hasWork(t.parsed, t.Filing()):
			b.addWork(field, t, b.composerOf(t))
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
	switch {
	case who == nil:
		return !phraseOf(t.Text).has("motion picture ", "television program ", "radio program ", "series ", "bible ", "video game ")
	case who.Kind == catalog.Group, slices.ContainsFunc(statedRoles(field), oneOf("author", "librettist", "lyricist", "bibliographic antecedent")):
		return false
	case t.parsed.Form() != "" || t.parsed.Numbered() || t.parsed.Collective() || t.medium != "":
		return true
	}
	// Beside an opera or the like, someone else's title that the record does not otherwise mention is its literary source.
	main, listed := nameIn(b.First("100")), phraseOf(b.First("245").Join("ab")+" "+b.First("505").Join("atr")+" "+b.First("501").Get('a'))
	if main != nil && surname(main) != surname(who) && b.longForm() && !listed.holds(surname(who)) && !listed.holds(phraseOf(t.proper)) {
		return false
	}
	return !slices.ContainsFunc(b.credits().others, func(part phrase) bool {
		before, _, named := strings.Cut(string(part), string(surname(who)))
		return named && phrase(before+" ").has("based on ", "after ", "libretto ", "words ", "text ", "texts ", "poem", "play by ", "novel ")
	})
}

func (b *bibliographic) longForm() bool {
	return slices.ContainsFunc(b.genres, func(genre string) bool { return slices.Contains(longForms, genre) })
}

// addWork adds a work and its instantiation. A collective title only credits its composer.
func (b *bibliographic) addWork(field marc.Field, t workTitle, creator catalog.Contribution) {
	c := b.container
	if !t.namesWork() {
		c.Contributions = distinct.Append(c.Contributions, creator)
		if field.Tag[0] != '7' {
			c.AdditionalTitles = addTitles(c.AdditionalTitles, c.DisplayTitle.Text, title(joinParts(append([]string{t.Text}, t.version...)), '0', t.Source))
		}
		return
	}
	work := t.work()
	work.Contributions = distinct.Append(work.Contributions, creator)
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
