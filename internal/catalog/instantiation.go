package catalog

import (
	"cmp"
	"slices"
)

// BindingLevel says how finely an instantiation is bound to its work.
type BindingLevel string

// The binding levels.
const (
	OutlineLevel BindingLevel = "Outline"
	MeasureLevel BindingLevel = "Measure"
)

// Instantiation is one performance or score of a work. The container that
// holds it lists its ID.
type Instantiation struct {
	Header
	Title      Title        `json:"title"`
	Document   DocumentInfo `json:"document"`
	Work       ID           `json:"work"`
	Incomplete bool         `json:"incomplete,omitempty"`
	Classification
	Languages          []LanguageUse `json:"languages,omitempty"`
	Notation           string        `json:"notation,omitempty"`
	DatesOfPerformance []Date        `json:"dates_of_performance,omitempty"`
	PlaceOfPerformance string        `json:"place_of_performance,omitempty"`
	// Extent is in seconds or pages, as the container states it. Bindings give the true one.
	Extent        int            `json:"extent,omitempty"`
	Contributions []Contribution `json:"contributions,omitempty"`
	Copyrights    []Copyright    `json:"copyright_declarations,omitempty"`
	PublicDomain  PublicDomain   `json:"public_domain,omitempty"`
	BindingLevel  BindingLevel   `json:"binding_level"`
	Bindings      []Binding      `json:"bindings,omitempty"`
}

// Binding ties a node of the work's structure to an interval. A repeated bar
// has one binding for each time that it is played.
type Binding struct {
	Node     NodeID   `json:"node"`
	Label    string   `json:"label,omitempty"`
	Interval Interval `json:"interval"`
	// Region is where the node lies on the first page of a score's interval.
	Region *Region `json:"region,omitempty"`
	Timing Timing  `json:"timing,omitempty"`
}

// Region is a box on a page, in fractions of the page's size from its top left.
type Region struct {
	X      float64 `json:"x"`
	Y      float64 `json:"y"`
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// Contains reports whether a point, in the same fractions, lies in the region.
func (r Region) Contains(x, y float64) bool {
	return r.X <= x && x < r.X+r.Width && r.Y <= y && y < r.Y+r.Height
}

func (r Region) onPage() bool {
	const rounding = 1e-6
	return r.X >= 0 && r.Y >= 0 && r.Width > 0 && r.Height > 0 &&
		r.X+r.Width <= 1+rounding && r.Y+r.Height <= 1+rounding
}

// Run gives the media that the instantiation takes up: in each media object,
// from the start of its first binding to the end of its last. The media objects
// come in the order that the container has them.
func (in *Instantiation) Run(holder *Container) Run[InstantiationOffset] {
	var run Run[InstantiationOffset]
	for _, binding := range in.Bindings {
		bound := binding.Interval
		i := slices.IndexFunc(run, func(v Interval) bool { return v.Media == bound.Media })
		if i < 0 {
			run = append(run, bound)
			continue
		}
		run[i].Begin, run[i].End = min(run[i].Begin, bound.Begin), max(run[i].End, bound.End)
	}
	if holder != nil {
		slices.SortStableFunc(run, func(a, b Interval) int {
			return cmp.Compare(slices.Index(holder.MediaObjects, a.Media), slices.Index(holder.MediaObjects, b.Media))
		})
	}
	return run
}

// Type implements Record.
func (*Instantiation) Type() Type { return TypeInstantiation }

// Heading implements Record.
func (in *Instantiation) Heading() string { return in.Title.Text }

// Fields implements Record.
func (in *Instantiation) Fields() GroupValue {
	return slices.Concat([]Field{
		{Name: "title", Label: "Title", Need: Required, Value: in.Title.value()},
		{Name: "work", Label: "Work", Need: Required, Class: Relational, Value: LinkValue{&in.Work, TypeWork}},
		{Name: "incomplete", Label: "Incomplete", Value: FlagValue{&in.Incomplete}},
		{Name: "document", Label: "Document", Need: Required, Value: in.Document.value()},
		contributionsField(&in.Contributions, Performer),
		{Name: "dates_of_performance", Label: "Dates of performance", Value: many(&in.DatesOfPerformance, "date_of_performance", date)},
		{Name: "place_of_performance", Label: "Place of performance", Value: text(&in.PlaceOfPerformance)},
		{Name: "extent", Label: "Extent (seconds or pages)", Value: NumberValue{Number: &in.Extent}},
		{Name: "notation", Label: "Notation", Value: TermValue{&in.Notation, Notations}},
	}, in.fields(), []Field{
		languagesField(&in.Languages, Wanted), in.notesField(BibliographicNoteTypes),
		{Name: "binding_level", Label: "Binding level", Need: Required, Class: Administrative, Default: string(OutlineLevel),
			Value: TermValue{(*string)(&in.BindingLevel), BindingLevels}},
		copyrightsField(&in.Copyrights, Wanted), publicDomainField(&in.PublicDomain), in.statusField(),
	})
}
