package details

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
)

// bookkeeping is what only a cataloguer needs.
var bookkeeping = []string{"status", "binding_level", "structure_source", "source", "non_filing", "copy_number"}

// readersLabels replace the specification's.
var readersLabels = map[string]string{
	"variant_names": "Also spelled", "variant_titles": "Also called", "additional_titles": "Also called", "instrumentation": "For",
	"documents": "Issued as", "document": "Issued as", "physical_identification": "On the shelf", "variant_dates": "Dates in other sources",
	"dates_of_performance": "Performed", "place_of_performance": "Performed in", "extent": "Stated length", "other_system_ids": "In other catalogues",
}

// rest gives a record's fields that a reader may see, but for its links and those that are named.
func rest(record catalog.Record, except ...string) (fields []Field) {
	for _, f := range record.Fields() {
		if f.Class == catalog.Relational || f.Class == catalog.Legal || slices.Contains(except, f.Name) || slices.Contains(bookkeeping, f.Name) {
			continue
		}
		label, value := cmp.Or(readersLabels[f.Name], f.Label), inWords(f.Value)
		switch f.Name {
		case "notes":
			fields = append(fields, notes(record.Head())...)
			continue
		case "related_resources":
			fields = append(fields, resources(record))
			continue
		case "subjects":
			fields = append(fields, subjects(record.(*catalog.Container)))
			continue
		case "type": // what is usual goes without saying
			if value == f.Default {
				continue
			}
		case "public_domain":
			value = map[catalog.PublicDomain]string{catalog.KnownPublicDomain: "Yes", catalog.KnownNotPublicDomain: "No"}[catalog.PublicDomain(value)]
		case "instrumentation":
			value = strings.ReplaceAll(value, "\n", ", ")
		case "extent":
			value = statedLength(record)
		}
		fields = append(fields, plain(label, value))
	}
	return fields
}

func statedLength(record catalog.Record) string {
	switch in, is := record.(*catalog.Instantiation); {
	case !is || in.Extent == 0:
		return ""
	case in.Document.Type == catalog.Score:
		return words.Count(in.Extent, "page")
	default:
		return clock.Format(clock.Duration(catalog.MediaOffset(in.Extent) * 1000))
	}
}

// inWords is catalog.Plain for a reader.
func inWords(value catalog.Value) string {
	switch v := value.(type) {
	case catalog.DateValue:
		if v.Empty() || *v.Date == catalog.UnspecifiedDate {
			return ""
		}
		return v.Date.Words()
	case catalog.ListValue:
		var items []string
		for i := range v.Len() {
			if item := inWords(v.At(i)); item != "" {
				items = append(items, item)
			}
		}
		return lines(items)
	case catalog.GroupValue:
		return groupInWords(v)
	}
	if text := catalog.Plain(value); text != catalog.Unspecified {
		return text
	}
	return ""
}

func groupInWords(group catalog.GroupValue) string {
	var parts []string
	for _, f := range group {
		term, _ := f.Value.(catalog.TermValue)
		switch text := inWords(f.Value); {
		case text == "" || slices.Contains(bookkeeping, f.Name):
		case term.Vocabulary == catalog.DateTypes && len(parts) > 0:
			parts[0] = text + ": " + parts[0]
		case term.Vocabulary == catalog.DocumentTypes && text == string(catalog.Sound):
			parts = append(parts, "Recording")
		case f.Name == "quantity" && len(parts) > 0:
			if text != "1" {
				parts[0] = fmt.Sprintf("%s (%s)", parts[0], text)
			}
		default:
			parts = append(parts, text)
		}
	}
	return words.Line(parts...)
}

// notes gives a field for each type of note.
func notes(header *catalog.Header) []Field {
	var g grouped
	for _, note := range header.PublicNotes() {
		label := string(note.Type)
		if note.Type == catalog.GeneralNote || label == "" {
			label = "Note"
		}
		g.add(label, link{text: note.Text})
	}
	fields := g.fields()
	for i := range fields {
		fields[i].links = nil
	}
	return fields
}

func resources(record catalog.Record) Field {
	var all []catalog.Resource
	switch r := record.(type) {
	case *catalog.Contributor:
		all = r.Resources
	case *catalog.Work:
		all = r.Resources
	}
	links := make([]link, len(all))
	for i, r := range all {
		if links[i] = (link{text: r.Title, note: words.Line(inWords(catalog.TextValue{Text: &r.Description}), r.Location)}); r.OnWeb() {
			links[i].address = r.Location
		}
	}
	return linked("Further reading", links)
}
