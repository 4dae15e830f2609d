// Package marc reads MARC 21 records from ISO 2709, MARCXML and MARCMaker (.mrk) files.
package marc

import (
	"iter"
	"slices"
	"strings"
)

const leaderSize = 24

// Record is one record. Its text is composed Unicode, whatever the file's was.
type Record struct {
	// Leader has 24 characters.
	Leader string
	Fields []Field
	Place
	// Warnings say what was amiss but could be read all the same.
	Warnings []string
}

// Place is where a record is in its file. Number counts from 1. Line is 0 in a file without lines.
type Place struct{ Number, Line int }

// Tag is the three characters that name a field.
type Tag string

// Control reports whether such a field has a value instead of indicators and subfields.
func (t Tag) Control() bool { return strings.HasPrefix(string(t), "00") }

// Field is a control field or a data field.
type Field struct {
	Tag        Tag
	Value      string
	Ind1, Ind2 byte
	Subfields  []Subfield
}

// Subfield is one part of a data field.
type Subfield struct {
	Code  byte
	Value string
}

// All yields the fields with any of some tags, in the record's order.
func (r *Record) All(tags ...Tag) iter.Seq[Field] {
	return func(yield func(Field) bool) {
		for i := range r.Fields {
			if slices.Contains(tags, r.Fields[i].Tag) && !yield(r.Fields[i]) {
				return
			}
		}
	}
}

// First gives the first field with any of some tags, or the zero Field.
func (r *Record) First(tags ...Tag) Field {
	for field := range r.All(tags...) {
		return field
	}
	return Field{}
}

// Values gives the subfields with any of some codes, in order, trimmed, and without the empty ones.
func (f Field) Values(codes string) (values []string) {
	for _, sub := range f.Subfields {
		if value := strings.TrimSpace(sub.Value); value != "" && strings.IndexByte(codes, sub.Code) >= 0 {
			values = append(values, value)
		}
	}
	return values
}

// Get gives the first of Values, or "".
func (f Field) Get(code byte) string {
	for _, sub := range f.Subfields {
		if sub.Code == code {
			if value := strings.TrimSpace(sub.Value); value != "" {
				return value
			}
		}
	}
	return ""
}

// Join gives Values with spaces between them.
func (f Field) Join(codes string) string { return strings.Join(f.Values(codes), " ") }

// paddedLeader makes up for the spaces that editors trim.
func paddedLeader(text string) string {
	leader := []byte(strings.Repeat(" ", leaderSize))
	for i, r := range []rune(text) {
		if i < leaderSize && r > ' ' && r <= '~' {
			leader[i] = byte(r)
		}
	}
	return string(leader)
}

// indicator takes the usual stand-ins for a blank as one.
func indicator(text string, at int) byte {
	if at < len(text) && alphanumeric(text[at]) {
		return text[at]
	}
	return ' '
}

func digit(c byte) bool { return '0' <= c && c <= '9' }

func letter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

func alphanumeric(c byte) bool { return digit(c) || letter(c) }

func validTag(tag string) bool {
	return len(tag) == 3 && alphanumeric(tag[0]) && alphanumeric(tag[1]) && alphanumeric(tag[2])
}

// dataField reads indicators, and subfields that each begin with a delimiter and a code.
func dataField(tag Tag, data, delimiter string) Field {
	head, rest, _ := strings.Cut(data, delimiter)
	field := Field{Tag: tag, Ind1: indicator(head, 0), Ind2: indicator(head, 1), Subfields: make([]Subfield, 0, strings.Count(data, delimiter))}
	if len(head) > 2 && strings.TrimSpace(head[2:]) != "" { // the first code is often left out in typing
		field.Subfields = append(field.Subfields, Subfield{'a', head[2:]})
	}
	for part := range strings.SplitSeq(rest, delimiter) {
		if part != "" && part[0] > ' ' && part[0] <= '~' {
			field.Subfields = append(field.Subfields, Subfield{part[0], part[1:]})
		}
	}
	return field
}
