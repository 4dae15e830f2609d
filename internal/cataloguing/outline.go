package cataloguing

import (
	"cmp"
	"errors"
	"fmt"

	"reprise/internal/catalog"
	"reprise/internal/words"
)

// Row is a line of an outline.
type Row struct {
	Place         Place
	Label, Detail string
	// Path is where the line's problems are.
	Path   catalog.Path
	Fields catalog.GroupValue
	// Interval is a chunk's.
	Interval *catalog.Interval
}

// Outline edits a record's structure as rows, the root first. An edit spoils the rows, and
// gives the place to select. Commit must follow it, and any change to a row's values.
type Outline interface {
	Rows() []Row
	// Add puts a line after another, or at the end of the root. leaf asks for a bar, a track or a page.
	Add(after Place, leaf bool) (Place, error)
	// Remove leaves a line's children in its place.
	Remove(Place) (Place, error)
	Move(Place, Move) (Place, error)
	// Wrap puts a line inside a new one.
	Wrap(Place) (Place, error)
	Commit()
}

// Outline gives the structure of a work or container, which it makes if there is none.
// A work's bars have rows only if withBars is set.
func (d *Draft) Outline(withBars bool) Outline {
	if container, is := d.Record.(*catalog.Container); is {
		return newContents(d, container)
	}
	work := d.Record.(*catalog.Work)
	o := &sections{draft: d, work: work, root: cmp.Or(work.Structure, &catalog.WorkStructure{ID: 1, Label: d.Title()})}
	o.tree = tree[catalog.Section]{
		roots:    &o.root.Sections,
		children: func(s *catalog.Section) *[]catalog.Section { return &s.Sections },
		hidden:   func(s *catalog.Section) bool { return !withBars && s.Type == catalog.Measure },
		fits: func(_, parent *catalog.Section) error {
			if parent != nil && parent.Type == catalog.Measure {
				return errors.New("a bar cannot hold sections")
			}
			return nil
		},
	}
	return o
}

type sections struct {
	tree[catalog.Section]
	draft *Draft
	work  *catalog.Work
	root  *catalog.WorkStructure
}

func (o *sections) Commit() { o.work.Structure = o.root }

func nodePath(node catalog.NodeID) catalog.Path { return catalog.Path("structure").Item(int(node)) }

func (o *sections) Rows() []Row {
	rows := []Row{{Label: o.root.Label, Detail: bars(o.root.Sections), Path: nodePath(o.root.ID), Fields: o.root.Fields()}}
	o.walk(nil, nil, func(s *catalog.Section, place Place) {
		rows = append(rows, Row{
			Place: place, Label: words.Line(s.Label, s.Title), Detail: words.Line(bars(s.Sections), string(s.Type)),
			Path: nodePath(s.ID), Fields: s.Fields(),
		})
	})
	return rows
}

func bars(sections []catalog.Section) string {
	count := 0
	for _, section := range sections {
		if section.Type == catalog.Measure {
			count++
		}
	}
	if count == 0 {
		return ""
	}
	return words.Count(count, "bar")
}

// fresh does not reuse the number of a section that has only just been removed, which bindings may still name.
func (o *sections) fresh(kind catalog.SectionType) catalog.Section {
	id := max(o.root.NextNode(), o.draft.base.(*catalog.Work).Structure.NextNode())
	return catalog.Section{ID: id, Type: kind, Label: "New " + words.Fold(string(kind))}
}

func (o *sections) Add(after Place, leaf bool) (Place, error) {
	section, at := o.fresh(catalog.Movement), o.end(nil)
	previous := o.at(after)
	if previous != nil {
		section, at = o.fresh(previous.Type), after.sibling(after.index()+1)
	}
	switch isBar := section.Type == catalog.Measure; {
	case leaf && !isBar:
		at = o.end(after)
	case isBar && !leaf:
		section = o.fresh(catalog.PlainSection)
	}
	if leaf {
		count := 1
		for s := range o.root.All() {
			if s.Type == catalog.Measure {
				count++
			}
		}
		section.Type, section.Label = catalog.Measure, fmt.Sprint(count)
	}
	return o.insert(at, section)
}

func (o *sections) Wrap(at Place) (Place, error) { return o.wrap(at, o.fresh(catalog.PlainSection)) }
