package search

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/library/search/tokens"
	"reprise/internal/library/store"
)

// field is a group of a record's fields that can be searched by itself. Its value is stored.
type field byte

const (
	nameField          field = 'N' // a contributor's own names
	creatorField       field = 'C' // the names used in a contribution
	performerField     field = 'P'
	workField          field = 'W'
	titleField         field = 'T'
	contentsField      field = 'S' // the titles of tracks and instantiations
	keyField           field = 'K'
	keyInTitleField    field = 'J'
	instrumentField    field = 'I'
	dateField          field = 'D'
	otherField         field = 'O'
	wholeHeadingsField field = 'H'
)

// forStaff turns a field's letter to lower case, in a term or posting that readers do not have.
const forStaff field = 'a' - 'A'

func (f field) style() tokens.Style {
	switch f {
	case nameField, creatorField, performerField:
		return tokens.Names
	case keyField:
		return tokens.KeyName
	default:
		return tokens.Prose
	}
}

// term is searchable text and where it came from.
type term struct {
	in field
	api.Match
}

// spanMark starts the token of a span of days, which no word can be the start of.
const spanMark = "@@"

// eachToken gives the tokens of a term, and the field that each is filed under.
func (t term) eachToken(visit func(string, field)) {
	if t.in&forStaff != 0 {
		term{t.in &^ forStaff, t.Match}.eachToken(func(token string, in field) { visit(token, in|forStaff) })
		return
	}
	if t.in == keyInTitleField {
		for _, token := range tokens.Keys(t.Text) {
			visit(token, keyField)
		}
		return
	}
	in := t.in
	if in == dateField {
		for _, span := range catalog.Date(t.Text).Spans() {
			visit(fmt.Sprintf("%s%08d%08d", spanMark, span.First, span.Last), dateField)
		}
		in = otherField
	}
	for _, token := range tokens.Index(t.Text, in.style()) {
		visit(token, in)
	}
	if in == nameField || in == titleField || in == workField && t.Field != sectionTitle {
		visit(tokens.Whole(t.Text), wholeHeadingsField)
	}
}

// The names of the matches that are not those of fields.
const (
	sectionTitle = "sectionTitle"
	nameUsed     = "nameUsed"
)

// ownFields are searched by themselves. Any other is found only by keyword.
var ownFields = map[string]field{
	"uniform_name": nameField, "variant_names": nameField, "uniform_title": workField, "variant_titles": workField,
	"display_title": titleField, "additional_titles": titleField, "title": contentsField, "key": keyField, "instrumentation": instrumentField,
}

// gathered is the terms of one record.
type gathered []term

// termsOf gives what a record says by itself. isTrack tells a track from a page, whose label is only its number.
func termsOf(record catalog.Record, isTrack func(*catalog.Interval) bool) []term {
	const usual = 12
	g := make(gathered, 0, usual)
	for f := range catalog.ReadFields(record) {
		if f.Name == "notes" || f.Name == "type" || f.Class == catalog.Legal || f.Value.Empty() {
			continue
		}
		name, in := f.Name, otherField
		if list, repeats := f.Value.(catalog.ListValue); repeats && name != "instrumentation" {
			name = list.Item()
		}
		if own, has := ownFields[f.Name]; has {
			in = own
		}
		g.value(in, camelCase(name), f, f.Value)
	}
	for _, note := range record.Head().Notes {
		if !note.Type.ForStaff() {
			g.add(otherField, "note", note.Text)
		}
	}
	for _, c := range contributionsOf(record) {
		if c.Role.Performs() {
			g.add(performerField, nameUsed, c.NameUsed)
		} else {
			g.add(creatorField, nameUsed, c.NameUsed)
		}
	}
	switch r := record.(type) {
	case *catalog.Work:
		if r.Key == "" && len(tokens.Keys(r.UniformTitle.Text)) > 0 {
			g.add(keyInTitleField, "uniformTitle", r.UniformTitle.Text)
		}
		if r.Structure != nil {
			g.add(otherField, "detailNote", r.Structure.DetailNote.Text)
		}
		for section := range r.Structure.All() {
			g.add(workField, sectionTitle, section.Title)
			g.add(otherField, "detailNote", section.DetailNote.Text)
		}
	case *catalog.Container:
		for part := range r.Structure.All() {
			if part.Interval == nil || isTrack(part.Interval) {
				g.add(contentsField, "contents", part.Label)
				g.add(otherField, "isrc", part.ISRC)
			}
		}
	}
	return g
}

// value leaves out the cataloguer's bookkeeping, such as sources and statuses, which every record shares.
func (g *gathered) value(in field, name string, of *catalog.Field, value catalog.Value) {
	switch v := value.(type) {
	case catalog.TextValue:
		if of.Name != "name_used" && !strings.HasSuffix(of.Name, "source") {
			g.add(in, name, *v.Text)
		}
	case catalog.TermValue:
		if of.Class != catalog.Administrative && (of.Name != "type" || v.Vocabulary == catalog.DocumentTypes) {
			g.add(in, name, *v.Term)
		}
	case catalog.DateValue:
		g.add(dateField, name, string(*v.Date))
	case catalog.GroupValue:
		for i := range v {
			g.value(in, name, &v[i], v[i].Value)
		}
	case catalog.ListValue:
		for i := range v.Len() {
			g.value(in, name, of, v.At(i))
		}
	}
}

func (g *gathered) add(in field, name, text string) {
	if text == "" || text == catalog.Unspecified || text == string(catalog.UnspecifiedDate) {
		return
	}
	if t := (term{in, api.Match{Field: name, Text: text}}); !slices.Contains((*g)[max(len(*g)-64, 0):], t) {
		*g = append(*g, t)
	}
}

func camelCase(name string) string {
	camel := make([]byte, 0, 32)
	for i := 0; i < len(name); i++ {
		if name[i] == '_' {
			i++
			camel = append(camel, name[i]-'a'+'A')
		} else {
			camel = append(camel, name[i])
		}
	}
	return string(camel)
}

func contributionsOf(record catalog.Record) []catalog.Contribution {
	switch r := record.(type) {
	case *catalog.Work:
		return r.Contributions
	case *catalog.Instantiation:
		return r.Contributions
	case *catalog.Container:
		return r.Contributions
	}
	return nil
}

const termEnd = "\x1e"

func encodeTerms(terms []term) string {
	size := 0
	for _, t := range terms {
		size += len("N ") + len(t.Field) + len(t.Text) + len(termEnd)
	}
	var all strings.Builder
	all.Grow(size)
	for _, t := range terms {
		all.WriteByte(byte(t.in))
		for _, part := range []string{t.Field, " ", strings.ReplaceAll(t.Text, termEnd, " "), termEnd} {
			all.WriteString(part)
		}
	}
	return all.String()
}

// seenAs gives a field without forStaff, and whether the audience has what is filed under it.
func (f field) seenAs(to store.Audience) (field, bool) {
	return f &^ forStaff, f&forStaff == 0 || to == store.Staff
}

func decodeTerms(encoded string) iter.Seq[term] {
	return func(yield func(term) bool) {
		for one := range strings.SplitSeq(encoded, termEnd) {
			if one == "" {
				continue
			}
			if name, text, _ := strings.Cut(one[1:], " "); !yield(term{field(one[0]), api.Match{Field: name, Text: text}}) {
				return
			}
		}
	}
}
