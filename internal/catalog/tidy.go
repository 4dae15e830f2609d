package catalog

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

// eachGroup visits a record's fields, and those of every node of its structure.
func eachGroup(record Record, visit func(GroupValue)) {
	visit(record.Fields())
	eachNode(record, visit)
}

func eachNode(record Record, visit func(GroupValue)) {
	switch r := record.(type) {
	case *Work:
		if r.Structure != nil {
			visit(r.Structure.Fields())
		}
		for section := range r.Structure.All() {
			visit(section.Fields())
		}
	case *Container:
		for part := range r.Structure.All() {
			visit(part.Fields())
		}
	}
}

// EachTerm visits every descriptor in a record.
func EachTerm(record Record, visit func(TermValue)) {
	eachGroup(record, func(fields GroupValue) {
		Walk(fields, func(value Value) {
			if term, is := value.(TermValue); is && !term.Empty() {
				visit(term)
			}
		})
	})
}

// Tidy gives each value its one spelling, and drops blank items. It leaves what it
// cannot read for Check to name. It gives the descriptors that terms lacks.
func Tidy(record Record, terms Terms) (unknown []TermValue) {
	return tidyRecord(record, record.Fields(), terms)
}

func tidyRecord(record Record, own GroupValue, terms Terms) (unknown []TermValue) {
	tidyGroup := func(fields GroupValue) {
		Walk(fields, func(value Value) {
			if term, is := value.(TermValue); is && !term.Empty() {
				if spelled, known := terms.Find(term.Vocabulary, CleanLine(*term.Term)); known {
					*term.Term = spelled
				} else {
					*term.Term, unknown = CleanLine(*term.Term), append(unknown, term)
				}
			} else {
				tidy(value)
			}
		})
	}
	tidyGroup(own)
	eachNode(record, tidyGroup)
	for _, text := range looseTexts(record) {
		*text = CleanLine(*text)
	}
	return unknown
}

func tidy(value Value) {
	switch v := value.(type) {
	case TextValue:
		*v.Text = clean(*v.Text, v.Form)
		*v.Text = v.Form.Spell(*v.Text)
	case TermValue:
		*v.Term = ""
	case DateValue:
		if *v.Date == "" {
			return
		}
		if normal, err := ParseDate(CleanLine(string(*v.Date))); err == nil {
			*v.Date = normal
		}
	case LinkValue:
		*v.ID = ID(strings.TrimSpace(string(*v.ID)))
	case ListValue:
		for i := v.Len() - 1; i >= 0; i-- {
			if v.filled(i) == nil {
				v.Remove(i)
			}
		}
	}
}

// looseTexts gives the texts that are in no field.
func looseTexts(record Record) (texts []*string) {
	switch r := record.(type) {
	case *Instantiation:
		for i := range r.Bindings {
			texts = append(texts, &r.Bindings[i].Label)
		}
	case *Container:
		for i := range r.Candidates {
			texts = append(texts, &r.Candidates[i].Title, &r.Candidates[i].Responsibility)
		}
		if r.Structure != nil {
			texts = append(texts, &r.Structure.Label)
			for i := range r.Structure.Items {
				texts = append(texts, &r.Structure.Items[i].Label)
			}
		}
	}
	return texts
}

// CleanLine gives a line of text as Tidy would.
func CleanLine(text string) string { return clean(text, OneLine) }

// clean composes accents, and drops the characters that XML cannot hold.
func clean(text string, form Form) string {
	if plain := strings.TrimSpace(text); isClean(plain, form) {
		return plain
	}
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	}
	return norm.NFC.String(strings.TrimSpace(strings.Map(func(r rune) rune {
		switch {
		case (r == '\n' || r == '\t') && form == Paragraphs:
			return r
		case r == '\n' || r == '\t':
			return ' '
		case r < ' ' || r == 0xFFFE || r == 0xFFFF:
			return -1
		}
		return r
	}, text)))
}

// isClean knows that no character below the combining marks changes by being composed.
func isClean(text string, form Form) bool {
	const firstMark = 0x300
	for _, r := range text {
		if r >= firstMark || r < ' ' && (r != '\n' || form != Paragraphs) {
			return false
		}
	}
	return true
}

// Complete gives each required field that is empty its default, if it has one.
func Complete(record Record) { completeRecord(record, record.Fields()) }

func completeRecord(record Record, own GroupValue) {
	if work, is := record.(*Work); is && work.Structure != nil && work.Structure.Label == "" {
		work.Structure.Label = work.Heading()
	}
	complete(own)
	eachNode(record, complete)
}

func complete(fields GroupValue) {
	for _, field := range fields {
		empty := field.Value.Empty()
		if empty && field.Need != Required {
			continue
		}
		switch v := field.Value.(type) {
		case GroupValue:
			complete(v)
		case ListValue:
			for i := range v.Len() {
				if group, is := v.filled(i).(GroupValue); is {
					complete(group)
				}
			}
		default:
			if empty {
				set(v, field.Default)
			}
		}
	}
}

func set(value Value, text string) {
	switch v := value.(type) {
	case TextValue:
		*v.Text = text
	case TermValue:
		*v.Term = text
	case DateValue:
		*v.Date = Date(text)
	case NumberValue:
		*v.Number = number(text)
	}
}
