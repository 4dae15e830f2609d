package catalog

import (
	"iter"
	"slices"
	"strings"
)

// WorkKind tells a single work from a set of them.
type WorkKind string

// The kinds of work.
const (
	Single     WorkKind = "Single"
	Collective WorkKind = "Collective"
)

// Work is a piece of music, apart from any performance or edition of it.
type Work struct {
	Header
	Kind                    WorkKind      `json:"type"`
	UniformTitle            Title         `json:"uniform_title"`
	VariantTitles           []Title       `json:"variant_titles,omitempty"`
	DateOfComposition       Date          `json:"date_of_composition,omitempty"`
	PlaceOfComposition      string        `json:"place_of_composition,omitempty"`
	DateOfFirstPerformance  Date          `json:"date_of_first_performance,omitempty"`
	PlaceOfFirstPerformance string        `json:"place_of_first_performance,omitempty"`
	DateOfFirstPublication  Date          `json:"date_of_first_publication,omitempty"`
	OtherDates              []TypedDate   `json:"other_dates,omitempty"`
	OriginalTextTitle       string        `json:"original_text_title,omitempty"`
	Languages               []LanguageUse `json:"languages,omitempty"`
	Key                     string        `json:"key,omitempty"`
	Classification
	Resources       []Resource     `json:"related_resources,omitempty"`
	Contributions   []Contribution `json:"contributions,omitempty"`
	RelatedWorks    []WorkRelation `json:"related_works,omitempty"`
	Copyrights      []Copyright    `json:"copyright_declarations,omitempty"`
	RightsNumber    string         `json:"performing_rights_number,omitempty"`
	PublicDomain    PublicDomain   `json:"public_domain,omitempty"`
	OtherSystemIDs  []string       `json:"other_system_ids,omitempty"`
	StructureSource string         `json:"structure_source,omitempty"`
	Structure       *WorkStructure `json:"structure,omitempty"`
	// FormerNodes has the sections of merged duplicates whose numbers changed.
	FormerNodes []FormerNode `json:"former_nodes,omitempty"`
}

// NodeID numbers a node within one work's structure.
type NodeID int

// SectionType is the kind of a section.
type SectionType string

// Section types. A bar is a section of type Measure.
const (
	Movement     SectionType = "Movement"
	PlainSection SectionType = "Section"
	Measure      SectionType = "Measure"
)

// WorkStructure is the root of a work's sections. It can be bound like them.
type WorkStructure struct {
	ID         NodeID      `json:"id"`
	Label      string      `json:"label"`
	DetailNote SourcedText `json:"detail_note,omitzero"`
	Sections   []Section   `json:"sections,omitempty"`
}

// Section is a part of a work. Its Title is searchable and its Label is not.
type Section struct {
	ID         NodeID      `json:"id"`
	Type       SectionType `json:"type"`
	Label      string      `json:"label"`
	Title      string      `json:"title,omitempty"`
	Signs      Signs       `json:"signs,omitzero"`
	DetailNote SourcedText `json:"detail_note,omitzero"`
	Sections   []Section   `json:"sections,omitempty"`
}

// All yields every section in order, each before its children. A nil structure has none.
func (s *WorkStructure) All() iter.Seq[*Section] {
	return func(yield func(*Section) bool) {
		if s != nil {
			walkSections(s.Sections, yield)
		}
	}
}

func walkSections(sections []Section, yield func(*Section) bool) bool {
	for i := range sections {
		if !yield(&sections[i]) || !walkSections(sections[i].Sections, yield) {
			return false
		}
	}
	return true
}

// FamiliarTitle gives the name to show a student: the first variant title, such as "Für Elise",
// or else the uniform title. Variants from MARC are passed over, since they come in no useful order.
func (w *Work) FamiliarTitle() Title {
	for _, title := range w.VariantTitles {
		if !strings.HasPrefix(title.Source, "MARC ") {
			return title
		}
	}
	return w.UniformTitle
}

// Type implements Record.
func (*Work) Type() Type { return TypeWork }

// Heading implements Record.
func (w *Work) Heading() string { return w.UniformTitle.Text }

// Fields implements Record.
func (w *Work) Fields() GroupValue {
	return slices.Concat([]Field{
		{Name: "uniform_title", Label: "Uniform title", Need: Required, Value: w.UniformTitle.value()},
		{Name: "type", Label: "Type", Need: Required, Default: string(Single), Value: TermValue{(*string)(&w.Kind), WorkKinds}},
		{Name: "variant_titles", Label: "Variant titles", Value: many(&w.VariantTitles, "variant_title", (*Title).value)},
		contributionsField(&w.Contributions, Composer),
		{Name: "key", Label: "Key", Need: Wanted, Value: TermValue{&w.Key, Keys}},
	}, w.fields(), []Field{
		{Name: "date_of_composition", Label: "Date of composition", Value: date(&w.DateOfComposition)},
		{Name: "place_of_composition", Label: "Place of composition", Value: text(&w.PlaceOfComposition)},
		{Name: "date_of_first_performance", Label: "Date of first performance", Value: date(&w.DateOfFirstPerformance)},
		{Name: "place_of_first_performance", Label: "Place of first performance", Value: text(&w.PlaceOfFirstPerformance)},
		{Name: "date_of_first_publication", Label: "Date of first publication", Value: date(&w.DateOfFirstPublication)},
		{Name: "other_dates", Label: "Other dates", Value: many(&w.OtherDates, "other_date", (*TypedDate).value)},
		{Name: "original_text_title", Label: "Original text title", Value: text(&w.OriginalTextTitle)},
		languagesField(&w.Languages, Optional),
		{Name: "related_works", Label: "Related works", Class: Relational, Value: many(&w.RelatedWorks, "related_work", (*WorkRelation).value)},
		w.notesField(AuthorityNoteTypes), resourcesField(&w.Resources), copyrightsField(&w.Copyrights, Optional),
		{Name: "performing_rights_number", Label: "Performing rights number", Class: Administrative, Value: text(&w.RightsNumber)},
		publicDomainField(&w.PublicDomain), systemIDsField(&w.OtherSystemIDs),
		{Name: "structure_source", Label: "Source of the structure", Class: Administrative, Value: text(&w.StructureSource)},
		w.statusField(),
	})
}

// Fields gives the fields of one section.
func (s *Section) Fields() GroupValue {
	return GroupValue{
		{Name: "label", Label: "Label", Need: Required, Value: text(&s.Label)},
		{Name: "type", Label: "Type", Need: Required, Default: string(PlainSection), Value: TermValue{(*string)(&s.Type), SectionTypes}},
		{Name: "title", Label: "Title", Value: text(&s.Title)},
		{Name: "detail_note", Label: "Detail note", Value: s.DetailNote.value()},
	}
}

// Fields gives the fields of the root.
func (s *WorkStructure) Fields() GroupValue {
	return GroupValue{
		{Name: "label", Label: "Label", Need: Required, Value: text(&s.Label)},
		{Name: "detail_note", Label: "Detail note", Value: s.DetailNote.value()},
	}
}

// Nodes gives the numbers of the root and of every section. A nil structure has none.
func (s *WorkStructure) Nodes() map[NodeID]bool {
	nodes := map[NodeID]bool{}
	if s != nil {
		nodes[s.ID] = true
	}
	for section := range s.All() {
		nodes[section.ID] = true
	}
	return nodes
}

// NextNode gives a number above all in the structure.
func (s *WorkStructure) NextNode() NodeID {
	var last NodeID
	for node := range s.Nodes() {
		last = max(last, node)
	}
	return last + 1
}

// FormerNode says what a section of a merged duplicate has become.
type FormerNode struct {
	Work ID     `json:"work"`
	Was  NodeID `json:"was"`
	Is   NodeID `json:"is"`
}

// Node gives the present number of a node in a reference that may name the work by a former ID.
func (w *Work) Node(work ID, node NodeID) NodeID {
	for _, former := range w.FormerNodes {
		if former.Work == work && former.Was == node {
			return former.Is
		}
	}
	return node
}
