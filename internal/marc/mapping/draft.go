// Package mapping turns a MARC record into drafts of catalogue records. It knows nothing of what a library holds.
package mapping

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"reprise/internal/catalog"
	"reprise/internal/heading"
	"reprise/internal/marc"
)

// ErrNotMusic is the error for a record of no use to a music library, such as that of a book.
var ErrNotMusic = errors.New("it describes no recording, score, name or work")

// ErrDeleted is the error for a record that its source has withdrawn.
var ErrDeleted = errors.New("its leader marks it as deleted, so it was skipped; nothing was deleted here")

// Draft is what one MARC record says, in records that have draft IDs.
type Draft struct {
	catalog.Records
	// Subject is the container of a bibliographic record, or the contributor or work of an authority record.
	Subject catalog.Record
	// Copy is also in the subject's notes.
	Copy     heading.Copy
	Identity Identity
	// Relations lead from its works to others, which the library may or may not have.
	Relations []Relation
}

// Relation ties a work of the draft to a work that is known only by its heading.
type Relation struct {
	From catalog.ID
	Type catalog.Relation
	// Creator is nil for a work that has none.
	Creator *catalog.Contributor
	Title   string
}

// mapper builds the draft of one record.
type mapper struct {
	*marc.Record
	*Draft
	// fixed is field 008, at its full length.
	fixed string
}

// Map makes a record's draft. It fails with ErrNotMusic, with ErrDeleted, or for a record that is damaged or lacks its title.
func Map(record *marc.Record) (*Draft, error) {
	const fixedSize = 40
	kind, status := record.Leader[6], record.Leader[5]
	switch {
	case len(record.Fields) == 0:
		return nil, errors.New("it has no fields")
	case kind < 'a' || kind > 'z':
		return nil, fmt.Errorf("its leader is damaged: position 06 should say what kind of record it is, and is %q", kind)
	case !among(kind, "cdjz"):
		return nil, ErrNotMusic
	case status == 'd' || kind == 'z' && (status == 's' || status == 'x'):
		return nil, ErrDeleted
	}
	m := mapper{Record: record, Draft: &Draft{Copy: copyOf(record)}, fixed: record.First("008").Value + strings.Repeat(" ", fixedSize)}
	m.Identity = Identify(record)
	describe := m.bibliographic
	if kind == 'z' {
		describe = m.authority
	}
	if err := describe(); err != nil {
		return nil, err
	}
	head := m.Subject.Head()
	head.Notes = append(head.Notes, m.Copy.Note())
	return m.Draft, nil
}

// copyOf leaves out what differs between two exports of one record: the leader's lengths
// and encoding, the time stamp, and the local 9XX fields, which hold such things as loans.
func copyOf(record *marc.Record) heading.Copy {
	kept := marc.Record{Leader: "00000n" + record.Leader[6:9] + "a2200000" + record.Leader[17:20] + "4500", Fields: make([]marc.Field, 0, len(record.Fields))}
	for _, field := range record.Fields {
		if field.Tag != "005" && field.Tag[0] >= '0' && field.Tag[0] < '9' {
			kept.Fields = append(kept.Fields, field)
		}
	}
	return heading.Copy(strings.TrimSpace(kept.MRK()))
}

// sourcePrefix begins the Source of every name and title that is taken from MARC.
const sourcePrefix = "MARC "

func source(tag marc.Tag) string { return sourcePrefix + string(tag) }

// Standing is how far the source of a name or title can be trusted.
type Standing int

// The standings, from least to most.
const (
	// Transcribed is from a file's tags or a title page.
	Transcribed Standing = iota
	// Heading is from a heading in a bibliographic record.
	Heading
	Authorised
	// Catalogued is a cataloguer's own.
	Catalogued
)

const authoritySource = sourcePrefix + "authority"

// StandingOf judges the Source of a uniform name or title.
func StandingOf(from string) Standing {
	switch {
	case from == "tags", from == source("245"):
		return Transcribed
	case strings.HasPrefix(from, authoritySource):
		return Authorised
	case strings.HasPrefix(from, sourcePrefix):
		return Heading
	}
	return Catalogued
}

// vernacular gives the 880 field that has a field's text in its own script, or the zero Field.
func (m mapper) vernacular(field marc.Field) marc.Field {
	if number, linked := strings.CutPrefix(field.Get('6'), "880-"); linked && len(number) >= 2 {
		for other := range m.All("880") {
			if strings.HasPrefix(other.Get('6'), string(field.Tag)+"-"+number[:2]) {
				other.Tag = field.Tag
				return other
			}
		}
	}
	return marc.Field{}
}

// withVernacular gives the fields with any of some tags, and the 880 fields that stand for such.
func (m mapper) withVernacular(tags ...marc.Tag) (fields []marc.Field) {
	for _, field := range m.Fields {
		if field = underOwnTag(field); slices.Contains(tags, field.Tag) {
			fields = append(fields, field)
		}
	}
	return fields
}

func underOwnTag(field marc.Field) marc.Field {
	if field.Tag == "880" {
		if link := field.Get('6'); len(link) >= 3 {
			field.Tag = marc.Tag(link[:3])
		}
	}
	return field
}

func among(code byte, codes string) bool { return strings.IndexByte(codes, code) >= 0 }
