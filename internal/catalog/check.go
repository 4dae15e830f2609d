package catalog

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// Check finds what is amiss in a record by itself.
func Check(record Record, terms Terms) Problems {
	c := checker{record: record, terms: terms}
	c.alone()
	return c.problems
}

// nowhere is a place whose parts have no names.
var nowhere = place{path: "-"}

// place is a value's path and its name for a cataloguer.
type place struct {
	path  Path
	label string
}

func (p place) child(field Field, main bool) place {
	switch {
	case p == nowhere:
		return p
	case p.path == "":
		return place{Path(field.Name), field.Label}
	case main:
		return place{p.path.Child(field.Name), p.label}
	}
	return place{p.path.Child(field.Name), p.label + ", " + strings.ToLower(field.Label)}
}

func (p place) item(i int) place {
	if p == nowhere {
		return p
	}
	return place{p.path.Item(i), fmt.Sprint(p.label, " ", i+1)}
}

type checker struct {
	record Record
	terms  Terms
	// in is nil if the record is checked by itself.
	in       Catalogue
	problems Problems
	// from is the place of the record itself.
	from place
}

func (c *checker) add(severity Severity, at place, format string, args ...any) {
	if c.from == nowhere && severity != Fault {
		return
	}
	c.problems = append(c.problems, Problem{c.record.Head().ID, at.path, at.label, fmt.Sprintf(format, args...), severity})
}

func (c *checker) alone() { c.all(c.record.Fields()) }

func (c *checker) all(fields GroupValue) {
	head := c.record.Head()
	for _, id := range append([]ID{head.ID}, head.FormerIDs...) {
		if id != "" {
			c.reference(place{"id", "ID"}, id, c.record.Type())
		}
	}
	c.group(c.from, fields)
	switch r := c.record.(type) {
	case *Work:
		c.workStructure(r.Structure)
	case *Instantiation:
		c.bindings(r)
	case *Container:
		c.containerStructure(r)
		c.cartographics(r.Cartographics)
		c.rights(r)
	case *MediaObject:
		c.files(r)
	}
}

func (c *checker) group(at place, fields GroupValue) {
	for i, field := range fields {
		switch {
		case !field.Value.Empty():
			c.value(at.child(field, i == 0), field.Value)
		case field.Need == Required && at.path != "" && isLink(field.Value):
			c.add(Fault, at.child(field, false), "is required")
		case field.Need == Required:
			c.add(Fault, at.child(field, i == 0), "is required")
		case field.Need == Wanted:
			c.add(Gap, at.child(field, i == 0), "is required if available")
		}
	}
}

func isLink(value Value) bool {
	_, is := value.(LinkValue)
	return is
}

func (c *checker) value(at place, value Value) {
	switch v := value.(type) {
	case TextValue:
		if v.Form == OneDay && !ExactDay(*v.Text).Valid() {
			c.add(Fault, at, "“%s” is not an exact day, like 2027-05-31", *v.Text)
		} else if doubt := v.Form.doubt(*v.Text); doubt != "" {
			c.add(Warning, at, "%s", doubt)
		}
	case TermValue:
		c.term(at, v)
	case DateValue:
		if _, err := ParseDate(string(*v.Date)); err != nil {
			c.add(Fault, at, "%v", err)
		}
	case NumberValue:
		if *v.Number < 0 {
			c.add(Fault, at, "must be a whole number from 0 up")
		} else if v.Within != nil && *v.Number >= utf8.RuneCountInString(*v.Within) {
			c.add(Fault, at, "skipping %d characters leaves nothing to sort by", *v.Number)
		}
	case LinkValue:
		c.link(at, *v.ID, v.To)
	case GroupValue:
		c.group(at, v)
	case ListValue:
		c.list(at, v)
	}
}

func (c *checker) list(at place, items ListValue) {
	var linked []ID
	for i := range items.Len() {
		item := items.filled(i)
		if item == nil {
			continue
		}
		c.value(at.item(i), item)
		if link, is := item.(LinkValue); is {
			if slices.Contains(linked, *link.ID) {
				c.add(Fault, at.item(i), "%s is listed twice", *link.ID)
			}
			linked = append(linked, *link.ID)
		}
	}
}

func (c *checker) term(at place, v TermValue) {
	switch _, known := c.terms.Find(v.Vocabulary, *v.Term); {
	case known:
	case v.Vocabulary.Fixed():
		c.add(Fault, at, "“%s” is not one of: %s", *v.Term, strings.Join(v.Vocabulary.Standard(), ", "))
	default:
		c.add(Fault, at, "“%s” is not among the %s; choose one, or add it to them", *v.Term, v.Vocabulary.Noun())
	}
}

func (c *checker) reference(at place, id ID, want Type) bool {
	if id.Type() != want {
		c.add(Fault, at, "%q is not an ID of the form Prefix/%s/Number", id, want)
	}
	return id.Type() == want
}

func (c *checker) link(at place, id ID, want Type) {
	if c.reference(at, id, want) && c.in != nil && !c.in.Has(id) {
		c.add(Fault, at, "%s does not exist", id)
	}
}
