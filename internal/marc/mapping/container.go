package mapping

import (
	"errors"
	"slices"
	"strings"
	"sync"

	"reprise/internal/catalog"
	"reprise/internal/marc"
)

// bibliographic builds the draft of a recording or score.
type bibliographic struct {
	mapper
	container *catalog.Container
	sound     bool
	// popular music is entered under its performers, and its albums are not works.
	popular  bool
	subjects []catalog.SourcedText
	genres   []string
	contents []catalog.Candidate
	// credits is read only if a name has no relator.
	credits func() credits
	// titles has the title of each of the works.
	titles []workTitle
}

func (m mapper) bibliographic() error {
	c := &catalog.Container{Header: catalog.Header{ID: catalog.DraftID(catalog.TypeContainer, 0)}, OtherSystemIDs: m.Identity.IDs()}
	b := &bibliographic{mapper: m, container: c, sound: m.Leader[6] == 'j', subjects: m.subjects(), contents: m.contents()}
	m.Subject = c
	m.Add(c)
	if b.readTitles(); c.DisplayTitle.Text == "" {
		return errors.New("it has no title: field 245 is missing or empty")
	}
	b.genres, b.credits = m.genres(b.subjects), sync.OnceValue(func() credits { return m.credits(b.contents) })
	b.popular = isPopular(b.genres, b.subjects)
	c.Documents, c.Languages = b.documents(), b.languages()
	b.imprint()
	b.numbers()
	b.holdings()
	b.contributions()
	b.notes()
	b.findWorks()
	b.describeWorks()
	b.candidates()
	return nil
}

// titleStatement gives the title of a 245 or the like with its subtitle, and its parallel titles.
func titleStatement(field marc.Field) (main string, parallel []string) {
	previous := ""
	for _, sub := range field.Subfields {
		separator, text := ". ", trim(sub.Value)
		switch mark := previous[max(0, len(previous)-1):]; {
		case !among(sub.Code, "abnpkfgs"):
			text = ""
		case sub.Code == 'b' && (mark == "=" || strings.HasPrefix(text, "=")):
			separator, text = " = ", strings.TrimLeft(text, "= ")
		case mark == ";" || mark == ",":
			separator = mark + " "
		case sub.Code == 'b' && mark != ".":
			separator, text = ": ", strings.TrimLeft(text, ": ")
		}
		main, previous = appendPart(main, separator, text), strings.TrimSpace(sub.Value)
	}
	main, _, _ = strings.Cut(main, " / ") // a statement of responsibility without its code
	titles := strings.Split(main, " = ")
	return titles[0], titles[1:]
}

func (b *bibliographic) readTitles() {
	c := b.container
	add := func(t catalog.Title) {
		if c.DisplayTitle.Text == "" {
			c.DisplayTitle = t
		}
		c.AdditionalTitles = addTitles(c.AdditionalTitles, c.DisplayTitle.Text, t)
	}
	for _, field := range slices.Concat([]marc.Field{b.First("245")}, b.withVernacular("245", "246", "242", "247")) {
		main, parallel := titleStatement(field)
		if field.Tag == "246" || field.Tag == "247" {
			field.Ind2 = ' ' // which says the kind of title
		}
		add(title(main, field.Ind2, source(field.Tag)))
		for _, text := range parallel {
			add(title(text, ' ', source(field.Tag)))
		}
	}
	if uniform := b.First("240", "130"); c.DisplayTitle.Text == "" {
		add(workTitleIn(uniform).Title)
	}
	traced := b.First("800", "810", "811", "830").Tag != ""
	for _, field := range b.withVernacular("440", "490", "800", "810", "811", "830") {
		text, indicator := joinParts(field.Values("anp")), field.Ind2
		if field.Tag[0] == '8' && field.Tag != "830" {
			_, work := split(field)
			text = joinParts(append(field.Values("ab"), work.Values("tnp")...))
		}
		if text != "" && (field.Tag != "490" || field.Ind1 != '1' || !traced) {
			c.SeriesTitles = addTitles(c.SeriesTitles, "", title(appendPart(text, "; ", trim(field.Get('v'))), indicator, source(field.Tag)))
		}
	}
}
