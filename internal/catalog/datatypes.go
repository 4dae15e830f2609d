package catalog

import (
	"regexp"
	"slices"
	"time"
	"unicode/utf8"
)

// DateType says what a TypedDate is the date of.
type DateType string

// Dates of a contributor.
const (
	Birth      DateType = "Birth"
	Death      DateType = "Death"
	Flourished DateType = "Flourished"
	Founded    DateType = "Founded"
	Disbanded  DateType = "Disbanded"
)

// TypedDate is a date and its meaning.
type TypedDate struct {
	Date Date     `json:"date"`
	Type DateType `json:"type"`
}

func (d *TypedDate) value() Value {
	return GroupValue{
		{Name: "date", Label: "Date", Need: Required, Value: DateValue{&d.Date}},
		{Name: "type", Label: "Type", Need: Required, Value: TermValue{(*string)(&d.Type), DateTypes}},
	}
}

// SourcedText is text and the authority that it was taken from.
type SourcedText struct {
	Text   string `json:"text"`
	Source string `json:"source,omitempty"`
}

func (s *SourcedText) value() Value {
	return GroupValue{
		{Name: "text", Label: "Text", Need: Required, Value: text(&s.Text)},
		{Name: "source", Label: "Source", Class: Administrative, Value: text(&s.Source)},
	}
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
	if t.NonFiling <= 0 || t.NonFiling >= utf8.RuneCountInString(t.Text) {
		return t.Text
	}
	return string([]rune(t.Text)[t.NonFiling:])
}

func (t *Title) value() Value {
	return GroupValue{
		{Name: "text", Label: "Title", Need: Required, Value: text(&t.Text)},
		{Name: "non_filing", Label: "Non-filing", Class: Administrative, Value: NumberValue{Number: &t.NonFiling, Within: &t.Text}},
		{Name: "source", Label: "Source", Class: Administrative, Value: text(&t.Source)},
	}
}

// NoteType is the category of a note.
type NoteType string

// The note categories that the program itself assigns.
const (
	GeneralNote        NoteType = "General"
	ContentsNote       NoteType = "Contents"
	PerformersNote     NoteType = "Performers"
	EventNote          NoteType = "Event"
	SummaryNote        NoteType = "Summary"
	HistoryNote        NoteType = "History"
	SourceNote         NoteType = "Source Data Found"
	AdministrativeNote NoteType = "Administrative"
)

// ForStaff reports whether such notes are kept from readers and from the search index.
func (t NoteType) ForStaff() bool { return t == AdministrativeNote || t == SourceNote }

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
	// Contributed is for someone whose part is not known.
	Contributed Role = "contributor"
)

var performingRoles = []Role{
	Performer, Conductor, "instrumentalist", "singer", "vocalist", "musician", "musical director",
	"narrator", "speaker", "storyteller", "actor", "voice actor", "dancer",
}

// Performs reports whether the role is heard in a recording.
func (r Role) Performs() bool { return slices.Contains(performingRoles, r) }

// Contribution ties a contributor to a work, instantiation or container.
type Contribution struct {
	Contributor ID     `json:"contributor"`
	NameUsed    string `json:"name_used,omitempty"`
	Role        Role   `json:"role"`
}

func (c *Contribution) value() Value {
	return GroupValue{
		{Name: "contributor", Label: "Contributor", Need: Required, Value: LinkValue{&c.Contributor, TypeContributor}},
		{Name: "role", Label: "Role", Need: Required, Value: TermValue{(*string)(&c.Role), Roles}},
		{Name: "name_used", Label: "Name used", Value: text(&c.NameUsed)},
	}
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

func (d *DocumentInfo) value() Value {
	return GroupValue{
		{Name: "type", Label: "Type", Need: Required, Value: TermValue{(*string)(&d.Type), DocumentTypes}},
		{Name: "format", Label: "Format", Need: Required, Default: Unspecified, Value: TermValue{&d.Format, DocumentFormats}},
		{Name: "physical_description", Label: "Physical description", Need: Required, Default: Unspecified, Value: text(&d.PhysicalDescription)},
	}
}

// LanguageUse is a language and where it is used, such as in the lyrics.
type LanguageUse struct {
	Language string `json:"language"`
	Context  string `json:"context,omitempty"`
}

func (l *LanguageUse) value() Value {
	return GroupValue{
		{Name: "language", Label: "Language", Need: Required, Value: TermValue{&l.Language, Languages}},
		{Name: "context", Label: "Used in", Value: text(&l.Context)},
	}
}

// Instrument is one line of an instrumentation.
type Instrument struct {
	Quantity int    `json:"quantity"`
	Name     string `json:"name"`
}

func (i *Instrument) value() Value {
	return GroupValue{
		{Name: "name", Label: "Instrument", Need: Required, Value: TermValue{&i.Name, Instruments}},
		{Name: "quantity", Label: "Quantity", Need: Required, Default: "1", Value: NumberValue{Number: &i.Quantity}},
	}
}

// Resource is something to read about a work or contributor.
type Resource struct {
	Title       string `json:"title"`
	Description string `json:"description"`
	Location    string `json:"location,omitempty"`
}

var webAddress = regexp.MustCompile(`(?i)^https?://[^\s/]+\S*$`)

// OnWeb reports whether the location is safe to hand to a browser.
func (r Resource) OnWeb() bool { return webAddress.MatchString(r.Location) }

func (r *Resource) value() Value {
	return GroupValue{
		{Name: "title", Label: "Title", Need: Required, Value: text(&r.Title)},
		{Name: "description", Label: "Description", Need: Required, Default: Unspecified, Value: text(&r.Description)},
		{Name: "location", Label: "Address", Value: TextValue{Text: &r.Location, Form: URL}},
	}
}

// PhysicalID says where the physical item is kept.
type PhysicalID struct {
	Location   string `json:"location,omitempty"`
	CallNumber string `json:"call_number,omitempty"`
	CopyNumber int    `json:"copy_number,omitempty"`
}

func (p *PhysicalID) value() Value {
	return GroupValue{
		{Name: "location", Label: "Location", Need: Required, Default: Unspecified, Value: TermValue{&p.Location, Locations}},
		{Name: "call_number", Label: "Call number", Need: Required, Default: Unspecified, Value: text(&p.CallNumber)},
		{Name: "copy_number", Label: "Copy", Need: Required, Default: "1", Class: Administrative, Value: NumberValue{Number: &p.CopyNumber}},
	}
}

// Copyright is one claim to a work, instantiation or container.
type Copyright struct {
	Owner string `json:"owner"`
	// Domain is what is claimed, such as the music, the text or the recording.
	Domain string `json:"domain"`
	Date   Date   `json:"date,omitempty"`
}

func (c *Copyright) value() Value {
	return GroupValue{
		{Name: "owner", Label: "Owner", Need: Required, Value: text(&c.Owner)},
		{Name: "domain", Label: "Domain", Need: Required, Default: Unspecified, Value: text(&c.Domain)},
		{Name: "date", Label: "Date", Value: DateValue{&c.Date}},
	}
}

// PublicDomain is what is known of a record's copyright.
type PublicDomain string

// The states of copyright.
const (
	UnknownDomain        PublicDomain = "Unknown"
	KnownPublicDomain    PublicDomain = "Known Public Domain"
	KnownNotPublicDomain PublicDomain = "Known NOT Public Domain"
)

// AccessInfo says who touched a record, and when.
type AccessInfo struct {
	User string    `json:"user,omitempty"`
	Time time.Time `json:"time"`
}
