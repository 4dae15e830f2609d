package catalog

import (
	"slices"
	"time"
)

// Rights is what the DAMS dictionary adds to a container's copyright declarations and its
// public-domain state. Those remain the only record of who holds the copyright and of whether it runs.
type Rights struct {
	HeldBy       Party          `json:"copyright_held_by,omitempty"`
	Jurisdiction string         `json:"copyright_jurisdiction,omitempty"`
	PurposeNote  string         `json:"copyright_purpose_note,omitempty"`
	RightsNote   string         `json:"copyright_note,omitempty"`
	Licences     []Licence      `json:"licences,omitempty"`
	Statutes     []Statute      `json:"statutes,omitempty"`
	OtherRights  []OtherRight   `json:"other_rights,omitempty"`
	Actions      []RightsAction `json:"rights_actions,omitempty"`
}

// Party says whether the library's own institution holds a copyright.
type Party string

// The parties.
const (
	FirstParty Party = "First party"
	ThirdParty Party = "Third party"
)

// Licence is a contract with a rights holder, such as a deed of gift.
type Licence struct {
	Note string `json:"note,omitempty"`
	URI  string `json:"uri,omitempty"`
}

// Statute is a law that bears on a container.
type Statute struct {
	Citation     string `json:"citation"`
	Jurisdiction string `json:"jurisdiction"`
	Note         string `json:"note,omitempty"`
}

// OtherRight is a policy of the library, such as a finding of fair use.
type OtherRight struct {
	Basis     string `json:"basis"`
	Note      string `json:"note,omitempty"`
	URI       string `json:"uri,omitempty"`
	DecidedBy string `json:"decided_by,omitempty"`
}

// ActionKind tells a permission from a restriction.
type ActionKind string

// The kinds of rights action.
const (
	Permission  ActionKind = "Permission"
	Restriction ActionKind = "Restriction"
)

// ActionType is what is permitted or restricted.
type ActionType string

// The types of rights action. The last two are only recorded, since Reprise never alters a file.
const (
	Display   ActionType = "display"
	Replicate ActionType = "replicate"
	Migrate   ActionType = "migrate"
	Modify    ActionType = "modify"
)

// Basis is the kind of right from which an action comes.
type Basis string

// The bases.
const (
	ByCopyright  Basis = "Copyright"
	ByLicence    Basis = "Licence"
	ByStatute    Basis = "Statute"
	ByOtherRight Basis = "Other right"
)

// ExactDay is a date such as 2027-05-31, or empty. Such days sort as text.
type ExactDay string

// Today gives the day on this computer.
func Today() ExactDay { return ExactDay(time.Now().Format(time.DateOnly)) }

// Valid reports whether it is a day of the calendar.
func (d ExactDay) Valid() bool {
	_, err := time.Parse(time.DateOnly, string(d))
	return err == nil
}

// Words gives the day as a sentence would have it.
func (d ExactDay) Words() string { return Date(d).Words() }

// RightsAction is a permission or a restriction, from its first day through its last.
type RightsAction struct {
	Kind  ActionKind `json:"kind"`
	Type  ActionType `json:"type"`
	Basis Basis      `json:"basis,omitempty"`
	Begin ExactDay   `json:"begin_date,omitempty"`
	End   ExactDay   `json:"end_date,omitempty"`
}

// Over reports whether its last day has passed.
func (a RightsAction) Over(today ExactDay) bool { return a.End != "" && a.End < today }

// InForce reports whether it holds on a day.
func (a RightsAction) InForce(today ExactDay) bool { return a.Begin <= today && !a.Over(today) }

// KeepRestrictions adds the restrictions of another container, whose media or place this one takes.
// It gives those that were new.
func (r *Rights) KeepRestrictions(of Rights) (added []RightsAction) {
	for _, action := range of.Actions {
		if action.Kind == Restriction && !slices.Contains(r.Actions, action) {
			r.Actions, added = append(r.Actions, action), append(added, action)
		}
	}
	return added
}

func (r *Rights) fields() []Field {
	return []Field{
		{Name: "copyright_held_by", Label: "Copyright held by", Class: Legal, Value: TermValue{(*string)(&r.HeldBy), Parties}},
		{Name: "copyright_jurisdiction", Label: "Jurisdiction", Class: Legal, Value: TextValue{&r.Jurisdiction, Jurisdiction}},
		{Name: "copyright_purpose_note", Label: "Purpose note", Class: Legal, Value: TextValue{&r.PurposeNote, Paragraphs}},
		{Name: "copyright_note", Label: "Copyright note", Class: Legal, Value: TextValue{&r.RightsNote, Paragraphs}},
		{Name: "licences", Label: "Licences", Class: Legal, Value: many(&r.Licences, "licence", (*Licence).value)},
		{Name: "statutes", Label: "Statutes", Class: Legal, Value: many(&r.Statutes, "statute", (*Statute).value)},
		{Name: "other_rights", Label: "Other rights", Class: Legal, Value: many(&r.OtherRights, "other_right", (*OtherRight).value)},
		{Name: "rights_actions", Label: actionsLabel, Class: Legal, Value: many(&r.Actions, "rights_action", (*RightsAction).value)},
	}
}

const actionsLabel = "Rights actions"

func (l *Licence) value() Value {
	return GroupValue{
		{Name: "note", Label: "Terms", Value: text(&l.Note)},
		{Name: "uri", Label: "Address", Value: TextValue{&l.URI, URL}},
	}
}

func (s *Statute) value() Value {
	return GroupValue{
		{Name: "citation", Label: "Citation", Need: Required, Value: text(&s.Citation)},
		{Name: "jurisdiction", Label: "Jurisdiction", Need: Required, Value: TextValue{&s.Jurisdiction, Jurisdiction}},
		{Name: "note", Label: "Note", Value: text(&s.Note)},
	}
}

func (o *OtherRight) value() Value {
	return GroupValue{
		{Name: "basis", Label: "Basis", Need: Required, Value: text(&o.Basis)},
		{Name: "note", Label: "Note", Value: text(&o.Note)},
		{Name: "uri", Label: "Address", Value: TextValue{&o.URI, URL}},
		{Name: "decided_by", Label: "Decided by", Class: Administrative, Value: text(&o.DecidedBy)},
	}
}

func (a *RightsAction) value() Value {
	return GroupValue{
		{Name: "kind", Label: "Kind", Need: Required, Class: Administrative, Value: TermValue{(*string)(&a.Kind), ActionKinds}},
		{Name: "type", Label: "Action", Need: Required, Class: Administrative, Value: TermValue{(*string)(&a.Type), ActionTypes}},
		{Name: "basis", Label: "Basis", Class: Administrative, Value: TermValue{(*string)(&a.Basis), Bases}},
		{Name: "begin_date", Label: "First day", Class: Administrative, Value: TextValue{(*string)(&a.Begin), OneDay}},
		{Name: "end_date", Label: "Last day", Class: Administrative, Value: TextValue{(*string)(&a.End), OneDay}},
	}
}
