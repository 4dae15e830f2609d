package catalog

import "iter"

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
	Kind              WorkKind       `json:"type"`
	UniformTitle      Title          `json:"uniform_title"`
	VariantTitles     []Title        `json:"variant_titles,omitempty"`
	DateOfComposition Date           `json:"date_of_composition,omitempty"`
	Key               string         `json:"key,omitempty"`
	Instrumentation   []Instrument   `json:"instrumentation,omitempty"`
	Genres            []string       `json:"genres,omitempty"`
	Contributions     []Contribution `json:"contributions,omitempty"`
	PublicDomain      PublicDomain   `json:"public_domain,omitempty"`
	Structure         *WorkStructure `json:"structure,omitempty"`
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
	ID       NodeID    `json:"id"`
	Label    string    `json:"label"`
	Sections []Section `json:"sections,omitempty"`
}

// Section is a part of a work. Its Title is searchable and its Label is not.
type Section struct {
	ID       NodeID      `json:"id"`
	Type     SectionType `json:"type"`
	Label    string      `json:"label"`
	Title    string      `json:"title,omitempty"`
	Sections []Section   `json:"sections,omitempty"`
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

// FamiliarTitle gives the name to show a student: the first variant title, such
// as "Für Elise", or else the uniform title.
func (w *Work) FamiliarTitle() Title {
	if len(w.VariantTitles) > 0 {
		return w.VariantTitles[0]
	}
	return w.UniformTitle
}

// Type implements Record.
func (*Work) Type() Type { return TypeWork }

// Links implements Record.
func (w *Work) Links() []ID { return contributors(w.Contributions) }

func (w *Work) check(p *problems) {
	p.require("uniform title", w.UniformTitle.Text)
	if w.Kind != Single && w.Kind != Collective {
		p.add("type", "%q is neither %s nor %s", w.Kind, Single, Collective)
	}
	p.contributions(w.Contributions)
	if w.Structure == nil {
		return
	}
	seen := map[NodeID]bool{w.Structure.ID: true}
	for section := range w.Structure.All() {
		if seen[section.ID] {
			p.add("structure", "two nodes have the number %d", section.ID)
		}
		seen[section.ID] = true
		p.require("section label", section.Label)
	}
}
