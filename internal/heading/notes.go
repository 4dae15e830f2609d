package heading

import (
	"strings"

	"reprise/internal/catalog"
)

// What an import needs to know next time is kept in notes, so that it survives merges,
// a cataloguer's corrections, and an export to another library.
const (
	sightingStart = "Found in "
	copyStart     = "The MARC record as imported:\n"
)

// Sighting is a heading as a field of a record had it.
type Sighting struct {
	// Field is such as "MARC 240", and Record such as "(OCoLC)429272".
	Field, Record  string
	Heading, Dates string
}

// Note gives the note that Sightings reads.
func (s Sighting) Note() catalog.Note {
	text := sightingStart + s.Field + " of record " + s.Record + ": “" + s.Heading + "”"
	if s.Dates != "" {
		text += ", " + s.Dates
	}
	return catalog.Note{Text: text, Type: catalog.SourceNote}
}

// Sightings gives those among some notes.
func Sightings(notes []catalog.Note) (all []Sighting) {
	for _, note := range notes {
		text, is := strings.CutPrefix(note.Text, sightingStart)
		place, quoted, _ := strings.Cut(text, ": “")
		field, record, _ := strings.Cut(place, " of record ")
		if end := strings.LastIndex(quoted, "”"); is && note.Type == catalog.SourceNote && end > 0 {
			all = append(all, Sighting{field, record, quoted[:end], strings.TrimPrefix(quoted[end:], "”, ")})
			if quoted[end:] == "”" {
				all[len(all)-1].Dates = ""
			}
		}
	}
	return all
}

// Copy is a MARC record as MARCMaker text. By it a later import tells what the
// record's source has changed from what a cataloguer has.
type Copy string

// Note gives the note that Copies reads.
func (c Copy) Note() catalog.Note {
	return catalog.Note{Text: copyStart + string(c), Type: catalog.SourceNote}
}

// Copies gives those among some notes.
func Copies(notes []catalog.Note) (all []Copy) {
	for _, note := range notes {
		if text, is := strings.CutPrefix(note.Text, copyStart); is && note.Type == catalog.SourceNote {
			all = append(all, Copy(text))
		}
	}
	return all
}
