package catalog

import "time"

// Date is written in the specification's date language, such as "ca. 1725".
type Date string

// DateType says what a TypedDate is the date of.
type DateType string

// Dates of a contributor.
const (
	Birth DateType = "Birth"
	Death DateType = "Death"
)

// TypedDate is a date and its meaning.
type TypedDate struct {
	Date Date     `json:"date"`
	Type DateType `json:"type"`
}

// SourcedText is text and the authority that it was taken from.
type SourcedText struct {
	Text   string `json:"text"`
	Source string `json:"source,omitempty"`
}

// Title is text whose leading article is skipped in sorting.
type Title struct {
	Text string `json:"text"`
	// NonFiling counts the characters to skip, with the space after the article.
	NonFiling int    `json:"non_filing,omitempty"`
	Source    string `json:"source,omitempty"`
}

// Filing gives the part of the title that it sorts by.
func (t Title) Filing() string {
	letters := []rune(t.Text)
	if t.NonFiling <= 0 || t.NonFiling >= len(letters) {
		return t.Text
	}
	return string(letters[t.NonFiling:])
}

// NoteType is the category of a note.
type NoteType string

// Note categories. Administrative notes are for staff alone.
const (
	GeneralNote        NoteType = "General"
	AdministrativeNote NoteType = "Administrative"
)

// Note holds what fits no other field.
type Note struct {
	Text string   `json:"text"`
	Type NoteType `json:"type"`
}

// Role is the part that a contributor played, as a MARC relator term.
type Role string

// The roles that the program itself assigns.
const (
	Composer  Role = "composer"
	Performer Role = "performer"
	Conductor Role = "conductor"
)

// Performs reports whether the role is heard in a recording.
func (r Role) Performs() bool { return r == Performer || r == Conductor }

// Contribution ties a contributor to a work, instantiation or container.
type Contribution struct {
	Contributor ID     `json:"contributor"`
	NameUsed    string `json:"name_used,omitempty"`
	Role        Role   `json:"role"`
}

// DocumentType tells sound from score.
type DocumentType string

// The document types that can be played or shown.
const (
	Sound DocumentType = "Sound"
	Score DocumentType = "Score"
)

// DocumentInfo describes the document in a container or instantiation.
type DocumentInfo struct {
	Type DocumentType `json:"type"`
	// Format is a descriptor such as "CD" or "Full Score".
	Format              string `json:"format,omitempty"`
	PhysicalDescription string `json:"physical_description,omitempty"`
}

// Instrument is one line of an instrumentation.
type Instrument struct {
	Quantity int    `json:"quantity"`
	Name     string `json:"name"`
}

// PublicDomain is what is known of a record's copyright. Empty means unknown.
type PublicDomain string

// The known states of copyright.
const (
	KnownPublicDomain    PublicDomain = "Known Public Domain"
	KnownNotPublicDomain PublicDomain = "Known NOT Public Domain"
)

// AccessInfo says who touched a record, and when.
type AccessInfo struct {
	User string    `json:"user,omitempty"`
	Time time.Time `json:"time"`
}
