// Package collection is the repository, its assembled and provenance collections with
// their parts, and course reserve lists, after the DAMS data dictionary. It does no I/O.
package collection

import (
	"fmt"
	"strconv"
	"strings"

	"reprise/internal/access"
	"reprise/internal/catalog"
)

// ID numbers a collection within its library, from 1. None is used twice.
type ID int

// ParseID reads an ID.
func ParseID(text string) (ID, error) {
	number, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || number < 1 {
		return 0, fmt.Errorf("%q is not the number of a collection or course", text)
	}
	return ID(number), nil
}

func (id ID) String() string { return strconv.Itoa(int(id)) }

// Subject names the collection in the log.
func (id ID) Subject() string { return "collection " + id.String() }

// Kind settles what a collection may hold. It never changes.
type Kind string

// The kinds.
const (
	// Assembled is gathered around a topic, and may hold other collections.
	Assembled Kind = "assembled"
	// Provenance came from one source, and may have parts.
	Provenance Kind = "provenance"
	// Part is a titled part of one Provenance collection.
	Part Kind = "part"
	// Course is a reserve list.
	Course Kind = "course"
)

// Noun is what the kind is called in a sentence.
func (k Kind) Noun() string {
	switch k {
	case Assembled, Provenance:
		return string(k) + " collection"
	case Part:
		return "part of a collection"
	default:
		return string(k)
	}
}

// Collection is all of one but its items. The library sets ID, Revision, Created and Updated.
type Collection struct {
	ID       ID   `json:"id,omitempty"`
	Revision int  `json:"revision,omitempty"`
	Kind     Kind `json:"kind"`
	Description
	Status catalog.Status `json:"status,omitempty"`
	// Holds are the collections in an Assembled one.
	Holds []ID `json:"holds,omitempty"`
	// PartOf is the Provenance collection of a Part.
	PartOf  ID   `json:"part_of,omitempty"`
	Related []ID `json:"related,omitempty"`
	// Course is nil for the other kinds.
	Course  *access.Course     `json:"course,omitempty"`
	Created catalog.AccessInfo `json:"created,omitzero"`
	Updated catalog.AccessInfo `json:"updated,omitzero"`
}

// Description is what the dictionary says of every collection.
type Description struct {
	// Titles has the main one first.
	Titles []string `json:"titles"`
	// Scope is the scope and content notes, a paragraph each.
	Scope     []string       `json:"scope,omitempty"`
	Dates     []catalog.Date `json:"dates,omitempty"`
	Languages []string       `json:"languages,omitempty"`
	Notes     []Typed        `json:"notes,omitempty"`
	// StaffNotes are the dictionary's notes that are internal only.
	StaffNotes []Typed `json:"staff_notes,omitempty"`
	// Names are the dictionary's relationships. The Type of each is a role.
	Names     []Typed    `json:"names,omitempty"`
	Subjects  []Typed    `json:"subjects,omitempty"`
	Resources []Resource `json:"resources,omitempty"`
}

// Typed is a note, name or subject, with the word that says which sort it is.
type Typed struct {
	Type string `json:"type,omitempty"`
	Text string `json:"text"`
}

// Resource is a related page on the web, such as a finding aid or a syllabus.
type Resource struct {
	Title string `json:"title,omitempty"`
	URI   string `json:"uri"`
}

// Title gives the main title.
func (d Description) Title() string {
	if len(d.Titles) == 0 {
		return ""
	}
	return d.Titles[0]
}

// Published reports whether its own status lets readers see it.
func (c *Collection) Published() bool { return c.Status != catalog.NotAvailable }

// StatusOf gives the Status of a collection that is published, or is not.
func StatusOf(published bool) catalog.Status {
	if published {
		return catalog.Available
	}
	return catalog.NotAvailable
}

// Repository is the unit that answers for a library's content. Its Revision is 0 until it has been named.
type Repository struct {
	Name     string `json:"name"`
	URI      string `json:"uri"`
	Revision int    `json:"revision"`
}

// Tidy cleans the repository's text, or says what is wrong with it.
func (r *Repository) Tidy() error {
	r.Name, r.URI = catalog.CleanLine(r.Name), catalog.CleanLine(r.URI)
	return firstOf(required("the repository", "a name", r.Name != ""), within("a name", r.Name, longestLine),
		required("the repository", "the address of its web page", r.URI != ""), onWeb(r.URI))
}
