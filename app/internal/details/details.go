// Package details shows a record's fields in a reader's words.
package details

import (
	"slices"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/language"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
)

// Field is a labelled value. One with no value is not shown.
type Field struct {
	Label, Value string
	// links, if there are any, are the lines of the Value.
	links []link
}

// link is a line that leads to a record or a web page, if it has either.
type link struct {
	text, note string
	record     catalog.ID
	address    string
}

func linked(label string, links []link) Field {
	var kept []link
	var texts []string
	for _, l := range links {
		if !slices.Contains(kept, l) {
			kept, texts = append(kept, l), append(texts, l.text)
		}
	}
	return Field{label, lines(texts), kept}
}

func plain(label, value string) Field { return Field{Label: label, Value: value} }

// Container describes a container.
func Container(c *catalog.Container, related *catalog.Records) []Field {
	contributions, works := slices.Clone(c.Contributions), []link(nil)
	for _, id := range c.Instantiations {
		in := catalog.Find(related.Instantiations, id)
		if in == nil {
			continue
		}
		if work := catalog.Find(related.Works, in.Work); work != nil {
			contributions = slices.Concat(contributions, work.Contributions, in.Contributions)
			works = append(works, link{text: work.UniformTitle.Text, record: work.ID, note: holdingNote(in, work, c, related)})
		}
	}
	for _, id := range c.CollectiveWorks {
		if work := catalog.Find(related.Works, id); work != nil {
			works = append(works, link{text: work.UniformTitle.Text, record: work.ID})
		}
	}
	var length []string
	if sound := c.Run(catalog.Sound, related.MediaObjects).Len(); sound > 0 {
		length = append(length, clock.Format(clock.Duration(sound)))
	}
	if pages := c.Run(catalog.Score, related.MediaObjects).Len(); pages > 0 {
		length = append(length, words.Count(pages, "page"))
	}
	return slices.Concat([]Field{plain("Title", c.DisplayTitle.Text)}, people(contributions, related), []Field{
		linked("Work", works), plain("Published", words.Line(c.Publisher, c.PlaceOfPublication, c.Edition, c.DateOfPublication.Words())),
		plain("Length", words.Line(length...)), plain("Format", formats(c, related)),
	}, rest(c, "display_title", "publisher", "place_of_publication", "edition", "date_of_publication", "copyright_declarations", "public_domain"), Rights(c))
}

// holdingNote gives what an instantiation says that its container and its work do not.
func holdingNote(in *catalog.Instantiation, work *catalog.Work, c *catalog.Container, related *catalog.Records) string {
	fields := rest(in, "title", "document")
	if in.Title.Text != work.UniformTitle.Text && in.Title.Text != c.DisplayTitle.Text {
		fields = slices.Insert(fields, 0, plain("Here called", in.Title.Text))
	}
	if len(c.Instantiations) > 1 { // or else they are all listed above it
		fields = slices.Concat(people(slices.Concat(work.Contributions, in.Contributions), related), fields)
	}
	known := rest(c)
	var parts []string
	for _, f := range fields {
		if f.Value != "" && !slices.ContainsFunc(known, func(k Field) bool { return k.Label == f.Label && k.Value == f.Value }) {
			parts = append(parts, f.Label+": "+strings.ReplaceAll(f.Value, "\n", "; "))
		}
	}
	return words.Line(parts...)
}

// Work describes a work, and its relations to those that related has.
func Work(work *catalog.Work, related *catalog.Records) []Field {
	return slices.Concat([]Field{plain("Work", work.UniformTitle.Text)}, people(work.Contributions, related),
		[]Field{plain("Composed", words.Line(work.DateOfComposition.Words(), work.PlaceOfComposition))},
		relations(work, related), rest(work, "uniform_title", "date_of_composition", "place_of_composition"))
}

// Instantiation describes a recording or score of a work, under a label.
func Instantiation(label string, in *catalog.Instantiation, related *catalog.Records) []Field {
	return slices.Concat([]Field{plain(label, in.Title.Text)}, people(in.Contributions, related), rest(in, "title"), rightsOf(label, related.Holder(in.ID)))
}

// grouped makes a field for each label, in the order of their first links.
type grouped struct {
	labels []string
	links  map[string][]link
}

func (g *grouped) add(label string, l link) {
	if g.links == nil {
		g.links = map[string][]link{}
	}
	if g.links[label] == nil {
		g.labels = append(g.labels, label)
	}
	g.links[label] = append(g.links[label], l)
}

func (g *grouped) fields() (fields []Field) {
	for _, label := range g.labels {
		fields = append(fields, linked(label, g.links[label]))
	}
	return fields
}

func people(contributions []catalog.Contribution, related *catalog.Records) []Field {
	var g grouped
	for _, c := range contributions {
		who := catalog.Find(related.Contributors, c.Contributor)
		label := roleLabel(c.Role)
		if who == nil || slices.ContainsFunc(g.links[label], func(l link) bool { return l.record == who.ID }) {
			continue
		}
		l := link{text: who.UniformName.Text, record: who.ID}
		if c.NameUsed != "" && c.NameUsed != l.text {
			l.note = "as " + c.NameUsed
		}
		g.add(label, l)
	}
	return g.fields()
}

// relations gives those that a work states, and those that other works state of it.
func relations(work *catalog.Work, related *catalog.Records) []Field {
	var g grouped
	add := func(relation catalog.Relation, other *catalog.Work) {
		g.add(words.Capitalised(string(relation)), link{text: other.UniformTitle.Text, record: other.ID, note: Byline(people(other.Contributions, related))})
	}
	for _, relation := range work.RelatedWorks {
		if other := catalog.Find(related.Works, relation.Work); other != nil {
			add(relation.Type, other)
		}
	}
	for _, other := range related.Works {
		for _, relation := range other.RelatedWorks {
			if work.Is(relation.Work) {
				add(relation.Type.Inverse(), other)
			}
		}
	}
	return g.fields()
}

// Byline names the people among some fields, on one line.
func Byline(fields []Field) string {
	var names []string
	for _, role := range []catalog.Role{catalog.Composer, catalog.Performer, catalog.Conductor} {
		if i := slices.IndexFunc(fields, func(f Field) bool { return f.Label == roleLabel(role) }); i >= 0 {
			names = append(names, strings.ReplaceAll(fields[i].Value, "\n", "; "))
		}
	}
	return words.Line(names...)
}

func roleLabel(role catalog.Role) string { return cases.Title(language.English).String(string(role)) }

// lines joins values without repeating any.
func lines(values []string) string {
	var kept []string
	for _, value := range values {
		if !slices.Contains(kept, value) {
			kept = append(kept, value)
		}
	}
	return strings.Join(kept, "\n")
}
