package mapping

import (
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

// The rules for records that do not state their works by the book.

// composerOf finds who wrote a work that a 730 gives without a name. It would sooner name no one than the wrong one.
func (b *bibliographic) composerOf(t workTitle) (composer catalog.Contribution) {
	possible, means := b.credited(oneOf(catalog.Composer, catalog.Contributed)), t.meaning()
	var main catalog.Contribution
	if len(possible) > 0 && possible[0].Role == catalog.Composer && b.First("100").Tag != "" && possible[0] == b.container.Contributions[0] {
		main = possible[0]
	}
	// The main entry is for the first work in the title, unless a 240 has named that.
	first, _, _ := strings.Cut(trim(b.First("245").Get('a')), " ; ")
	if len(b.Works) == 0 && b.First("240").Tag == "" && main.Role != "" && means(readEntry(first)) {
		return main
	}
	var named []catalog.Contribution
	for _, entry := range b.contents {
		if !means(readEntry(entry.Title)) {
			continue
		}
		said := phraseOf(entry.Title + " " + entry.Responsibility)
		i := slices.IndexFunc(possible, func(c catalog.Contribution) bool {
			return said.holds(surname(catalog.Find(b.Contributors, c.Contributor)))
		})
		if i >= 0 {
			named = append(named, catalog.Contribution{Contributor: possible[i].Contributor, Role: catalog.Composer})
		} else if entry.Responsibility != "" {
			named = append(named, catalog.Contribution{})
		}
	}
	if named = slices.Compact(named); len(named) == 1 {
		return named[0]
	} else if len(named) == 0 && len(possible) == 1 && b.irregular730() && !b.severalComposers() {
		return main
	}
	return composer
}

// irregular730 reports whether the record keeps a composer's works in 730, which by the book is for anonymous ones.
func (b *bibliographic) irregular730() bool {
	for field := range b.All("730") {
		if t := workTitleIn(field).parsed; t.Form() != "" || t.Numbered() || field.Ind1 == ' ' {
			return true
		}
	}
	return false
}

// severalComposers reports whether the contents note or an added entry names a second composer.
func (b *bibliographic) severalComposers() bool {
	main := nameIn(b.First("100"))
	if main == nil {
		return true
	}
	for field := range b.All("700") {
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
	numberWords = []string{"two ", "three ", "four ", "five ", "six ", "seven ", "eight ", "nine ", "ten ", "twelve "}
	longForms   = []string{"Operas", "Operettas", "Oratorios", "Ballets", "Musicals", "Masses", "Requiems", "Passions", "Song cycles"}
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
	t.parsed, t.proper = heading.ParseTitle(t.Filing()), t.Filing()
	whole := b.container.DisplayTitle.Text
	if t.parsed.Generic() && !t.parsed.Numbered() && heading.ParseTitle(whole).Generic() { // "Sonata : for piano, op. 1"
		t.Title = title(whole, statement.Ind2, source("245"))
		t.parsed = heading.ParseTitle(t.Filing())
	}
	said := phraseOf(whole)
	t.excerpts = said.has("excerpts ", "selections ")
	oneOfMany := t.parsed.Numbered() && !t.parsed.Plural() || b.longForm()
	switch {
	case !t.namesWork(), strings.Contains(whole, "; "), said.has(albumWords...), phraseOf(proper).holds(surname(composer)),
		t.parsed.Plural() && t.parsed.Generic() && (!t.parsed.Numbered() || said.has("nos ") || strings.Contains(whole, "&")),
		t.parsed.Plural() && !t.parsed.Numbered() && phraseOf(proper).has(numberWords...),
		len(b.contents) > 1 && (!oneOfMany || b.severalComposers()), b.sound && b.popular:
		return t, false
	}
	return t, true
}
