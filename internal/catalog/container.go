package catalog

import (
	"iter"
	"slices"
)

// Container is a published item, such as a set of CDs or a volume of music.
type Container struct {
	Header
	DisplayTitle       Title               `json:"display_title"`
	AdditionalTitles   []Title             `json:"additional_titles,omitempty"`
	SeriesTitles       []Title             `json:"uniform_series_titles,omitempty"`
	Documents          []DocumentInfo      `json:"documents"`
	Publisher          string              `json:"publisher,omitempty"`
	Edition            string              `json:"edition,omitempty"`
	PublisherNumbers   []string            `json:"publisher_numbers,omitempty"`
	Languages          []LanguageUse       `json:"languages,omitempty"`
	DateOfPublication  Date                `json:"date_of_publication,omitempty"`
	DateOfCopyright    Date                `json:"date_of_copyright,omitempty"`
	PlaceOfPublication string              `json:"place_of_publication,omitempty"`
	Provenance         string              `json:"provenance,omitempty"`
	Contributions      []Contribution      `json:"contributions,omitempty"`
	CollectiveWorks    []ID                `json:"collective_works,omitempty"`
	MediaObjects       []ID                `json:"media_objects,omitempty"`
	Instantiations     []ID                `json:"instantiations,omitempty"`
	PhysicalID         PhysicalID          `json:"physical_identification,omitzero"`
	Condition          string              `json:"condition,omitempty"`
	HoldingStatus      string              `json:"holding_status,omitempty"`
	ISBN               string              `json:"isbn,omitempty"`
	EAN                string              `json:"ean,omitempty"`
	ISMN               string              `json:"ismn,omitempty"`
	Copyrights         []Copyright         `json:"copyright_declarations,omitempty"`
	PublicDomain       PublicDomain        `json:"public_domain,omitempty"`
	OtherSystemIDs     []string            `json:"other_system_ids,omitempty"`
	Structure          *ContainerStructure `json:"structure,omitempty"`
	Cover              *Picture            `json:"cover,omitempty"`
	Candidates         []Candidate         `json:"candidates,omitempty"`
	Subjects           []Subject           `json:"subjects,omitempty"`
	Cartographics      []Cartographic      `json:"cartographics,omitempty"`
	Rights
}

// Verdict is what a cataloguer made of a candidate. It is empty until then.
type Verdict string

// The verdicts.
const (
	Accepted  Verdict = "Accepted"
	Dismissed Verdict = "Dismissed"
)

// Candidate is a title from a contents note, which may be a work.
type Candidate struct {
	Title string `json:"title"`
	// Responsibility is who the note says wrote or performs it.
	Responsibility string `json:"responsibility,omitempty"`
	// Source names the field, such as "MARC 505".
	Source  string  `json:"source,omitempty"`
	Verdict Verdict `json:"verdict,omitempty"`
}

// AwaitsReview reports whether a candidate has no verdict yet.
func (c *Container) AwaitsReview() bool {
	return slices.ContainsFunc(c.Candidates, func(candidate Candidate) bool { return candidate.Verdict == "" })
}

// Picture is a JPEG or PNG file that is no page of a score.
type Picture struct {
	SHA256 Digest `json:"sha256"`
	MD5    string `json:"md5,omitempty"`
	Size   int64  `json:"size"`
}

// ContainerStructure is a container's table of contents.
type ContainerStructure struct {
	Label string `json:"label"`
	Items []Item `json:"items,omitempty"`
}

// Item is one piece of a container, such as a disc.
type Item struct {
	Label string `json:"label"`
	Parts []Part `json:"parts,omitempty"`
}

// Part is either of the specification's Div and Chunk; they share a type so
// that a mixed list keeps its order. A chunk, which is a track or a page, has an
// Interval. A division has Parts instead.
type Part struct {
	Label    string    `json:"label"`
	ISRC     string    `json:"isrc,omitempty"`
	Interval *Interval `json:"interval,omitempty"`
	Parts    []Part    `json:"parts,omitempty"`
}

// All yields every part in order, each before its children. A nil structure has none.
func (s *ContainerStructure) All() iter.Seq[*Part] {
	return func(yield func(*Part) bool) {
		if s == nil {
			return
		}
		for _, item := range s.Items {
			if !walkParts(item.Parts, yield) {
				return
			}
		}
	}
}

func walkParts(parts []Part, yield func(*Part) bool) bool {
	for i := range parts {
		if !yield(&parts[i]) || !walkParts(parts[i].Parts, yield) {
			return false
		}
	}
	return true
}

// Run lays the container's media objects of one document type end to end.
// Those that media lacks are left out.
func (c *Container) Run(kind DocumentType, media []*MediaObject) Run[ContainerOffset] {
	var run Run[ContainerOffset]
	for _, id := range c.MediaObjects {
		if object := Find(media, id); object != nil && object.DocumentType() == kind {
			run = append(run, Interval{Media: id, End: object.Extent()})
		}
	}
	return run
}

// Type implements Record.
func (*Container) Type() Type { return TypeContainer }

// Heading implements Record.
func (c *Container) Heading() string { return c.DisplayTitle.Text }

// Fields implements Record.
func (c *Container) Fields() GroupValue {
	return slices.Concat(GroupValue{
		{Name: "display_title", Label: "Display title", Need: Required, Value: c.DisplayTitle.value()},
		{Name: "additional_titles", Label: "Additional titles", Value: many(&c.AdditionalTitles, "additional_title", (*Title).value)},
		{Name: "documents", Label: "Documents", Need: Required, Value: many(&c.Documents, "document", (*DocumentInfo).value)},
		contributionsField(&c.Contributions, Performer),
		{Name: "publisher", Label: "Publisher", Need: Wanted, Value: text(&c.Publisher)},
		{Name: "place_of_publication", Label: "Place of publication", Value: text(&c.PlaceOfPublication)},
		{Name: "date_of_publication", Label: "Date of publication", Need: Wanted, Value: date(&c.DateOfPublication)},
		{Name: "date_of_copyright", Label: "Date of copyright", Value: date(&c.DateOfCopyright)},
		{Name: "edition", Label: "Edition", Need: Wanted, Value: text(&c.Edition)},
		{Name: "publisher_numbers", Label: "Publisher or plate numbers", Value: many(&c.PublisherNumbers, "publisher_number", text)},
		{Name: "uniform_series_titles", Label: "Series", Need: Wanted, Value: many(&c.SeriesTitles, "uniform_series_title", (*Title).value)},
		languagesField(&c.Languages, Optional),
		{Name: "provenance", Label: "Provenance", Value: TextValue{&c.Provenance, Paragraphs}},
		subjectsField(&c.Subjects), cartographicsField(&c.Cartographics),
		c.notesField(BibliographicNoteTypes),
		{Name: "instantiations", Label: "Instantiations", Class: Relational, Value: many(&c.Instantiations, "instantiation_ref", linkTo(TypeInstantiation))},
		{Name: "collective_works", Label: "Collective works", Class: Relational, Value: many(&c.CollectiveWorks, "collective_work", linkTo(TypeWork))},
		{Name: "media_objects", Label: "Media objects", Class: Relational, Value: many(&c.MediaObjects, "media_object_ref", linkTo(TypeMediaObject))},
		{Name: "physical_identification", Label: "Physical identification", Need: Required, Class: Administrative, Value: c.PhysicalID.value()},
		{Name: "condition", Label: "Condition", Class: Administrative, Value: TermValue{&c.Condition, Conditions}},
		{Name: "holding_status", Label: "Holding status", Class: Administrative, Value: TermValue{&c.HoldingStatus, HoldingStatuses}},
		{Name: "isbn", Label: "ISBN", Class: Administrative, Value: TextValue{&c.ISBN, ISBN}},
		{Name: "ismn", Label: "ISMN", Class: Administrative, Value: TextValue{&c.ISMN, ISMN}},
		{Name: "ean", Label: "EAN or UPC", Class: Administrative, Value: TextValue{&c.EAN, EAN}},
		copyrightsField(&c.Copyrights, Wanted), publicDomainField(&c.PublicDomain),
	}, c.fields(), GroupValue{systemIDsField(&c.OtherSystemIDs), c.statusField()})
}

// Fields gives the fields of one division or chunk, but for its interval. A label
// may be empty, as in the specification's own example.
func (p *Part) Fields() GroupValue {
	return GroupValue{
		{Name: "label", Label: "Label", Value: text(&p.Label)},
		{Name: "isrc", Label: "ISRC", Value: TextValue{&p.ISRC, ISRC}},
	}
}
