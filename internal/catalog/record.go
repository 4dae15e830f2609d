package catalog

import "slices"

// Record is a pointer to one of the five record types.
type Record interface {
	// Head gives what all records share.
	Head() *Header
	// Type gives the record's type, whatever its ID says.
	Type() Type
	// Heading is the name or title by which a cataloguer knows it.
	Heading() string
	// Fields gives the record's fields, in the order of a form.
	Fields() GroupValue
}

// Status says whether a record is ready for readers.
type Status string

// The statuses that every library has.
const (
	Available    Status = "Available for public access"
	NotAvailable Status = "Not available for public access"
)

// Header holds what all records share. The store sets Revision, Created and Updated.
type Header struct {
	ID ID `json:"id"`
	// FormerIDs are those of duplicates that were merged into this record.
	FormerIDs []ID       `json:"former_ids,omitempty"`
	Revision  int        `json:"revision,omitempty"`
	Status    Status     `json:"status,omitempty"`
	Notes     []Note     `json:"notes,omitempty"`
	Created   AccessInfo `json:"created,omitzero"`
	Updated   AccessInfo `json:"updated,omitzero"`
	// Foreign is kept for export, and from readers.
	Foreign []Foreign `json:"foreign,omitempty"`
}

// Foreign is the unknown attributes and children of one element of imported XML.
type Foreign struct {
	// Within leads from the record's element down to that one.
	Within []Step `json:"within,omitempty"`
	// Markup is an element, of no meaning itself, that has them.
	Markup string `json:"markup"`
}

// Step finds an element among the children of another. It was at Index among Of
// that had its Name, and Key is its text or label, by which it is found if it moves.
type Step struct {
	Name  string `json:"name"`
	Key   string `json:"key,omitempty"`
	Index int    `json:"index,omitempty"`
	Of    int    `json:"of"`
}

// Head implements Record.
func (h *Header) Head() *Header { return h }

// Is reports whether the record has an ID, or had it.
func (h *Header) Is(id ID) bool { return h.ID == id || slices.Contains(h.FormerIDs, id) }

// Published reports whether readers may see the record.
func (h *Header) Published() bool { return h.Status == Available || h.Status == "" }

// PublicNotes gives the notes that readers may see.
func (h *Header) PublicNotes() []Note {
	return slices.DeleteFunc(slices.Clone(h.Notes), func(n Note) bool { return n.Type.ForStaff() })
}

// New makes an empty record of a type, or nil if there is no such type.
func New(t Type) Record {
	switch t {
	case TypeContributor:
		return &Contributor{}
	case TypeWork:
		return &Work{}
	case TypeInstantiation:
		return &Instantiation{}
	case TypeContainer:
		return &Container{}
	case TypeMediaObject:
		return &MediaObject{}
	}
	return nil
}

// Records is a set of records of any types.
type Records struct {
	Contributors   []*Contributor   `json:"contributors,omitempty"`
	Works          []*Work          `json:"works,omitempty"`
	MediaObjects   []*MediaObject   `json:"media_objects,omitempty"`
	Instantiations []*Instantiation `json:"instantiations,omitempty"`
	Containers     []*Container     `json:"containers,omitempty"`
}

// Add puts a record in the set.
func (s *Records) Add(record Record) {
	switch r := record.(type) {
	case *Contributor:
		s.Contributors = append(s.Contributors, r)
	case *Work:
		s.Works = append(s.Works, r)
	case *MediaObject:
		s.MediaObjects = append(s.MediaObjects, r)
	case *Instantiation:
		s.Instantiations = append(s.Instantiations, r)
	case *Container:
		s.Containers = append(s.Containers, r)
	}
}

// All lists every record of the set.
func (s *Records) All() []Record {
	return slices.Concat(asRecords(s.Contributors), asRecords(s.Works), asRecords(s.MediaObjects),
		asRecords(s.Instantiations), asRecords(s.Containers))
}

func asRecords[R Record](typed []R) []Record {
	records := make([]Record, len(typed))
	for i, record := range typed {
		records[i] = record
	}
	return records
}

// Find gives the record that has or had an ID, or nil.
func Find[R Record](records []R, id ID) (found R) {
	for _, record := range records {
		if record.Head().Is(id) {
			return record
		}
	}
	return found
}

// Holder gives the container that holds an instantiation, or nil.
func (s *Records) Holder(instantiation ID) *Container {
	for _, container := range s.Containers {
		if slices.Contains(container.Instantiations, instantiation) {
			return container
		}
	}
	return nil
}
