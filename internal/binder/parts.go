package binder

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"reprise/internal/catalog"
)

// Part is a section of the movement.
type Part struct {
	Node         Node
	Type         catalog.SectionType
	Label, Title string
	Note         catalog.SourcedText
	// First and Last are its bars. A section that has none yet has 0, and stays within its Parent.
	First, Last, Parent Node
}

// Outlined is a Part in its place among the others.
type Outlined struct {
	Part
	Depth int
	// Bars is as in "9–16", or "".
	Bars string
}

// Outline lists the sections, each before those within it.
func (c *Chart) Outline() (outline []Outlined) {
	indexes := c.indexes()
	var list func([]catalog.Section, int)
	list = func(sections []catalog.Section, depth int) {
		for _, section := range sections {
			if i := c.part(section.ID); i >= 0 {
				line := Outlined{Part: c.Parts[i], Depth: depth}
				if line.First != 0 {
					line.Bars = c.span(indexes[line.First], indexes[line.Last])
				}
				outline = append(outline, line)
				list(section.Sections, depth+1)
			}
		}
	}
	list(c.sections(), 0)
	return outline
}

func (c *Chart) part(node Node) int {
	return slices.IndexFunc(c.Parts, func(p Part) bool { return p.Node == node })
}

// sections nests the bars in the parts. Of two parts with the same bars, the earlier holds the later.
func (c *Chart) sections() []catalog.Section {
	indexes := c.indexes()
	ranged := slices.DeleteFunc(slices.Clone(c.Parts), func(p Part) bool { return p.First == 0 })
	slices.SortStableFunc(ranged, func(a, b Part) int {
		return cmp.Or(indexes[a.First]-indexes[b.First], indexes[b.Last]-indexes[a.Last])
	})
	var within func(parent Node, first, last int) []catalog.Section
	within = func(parent Node, first, last int) (sections []catalog.Section) {
		for i := first; i <= last; i++ {
			if bar := c.Bars[i]; len(ranged) == 0 || ranged[0].First != bar.Node {
				sections = append(sections, catalog.Section{ID: bar.Node, Type: catalog.Measure, Label: bar.Label, Title: bar.Title, Signs: bar.Signs, DetailNote: bar.Note})
				continue
			}
			part := ranged[0]
			ranged = ranged[1:]
			sections = append(sections, part.section(within(part.Node, i, indexes[part.Last])))
			i = indexes[part.Last]
		}
		for at, part := range c.Parts {
			if part.First == 0 && (part.Parent == parent || parent == 0 && c.part(part.Parent) < 0) {
				later := slices.IndexFunc(sections, func(s catalog.Section) bool { return c.part(s.ID) > at })
				if later < 0 {
					later = len(sections)
				}
				sections = slices.Insert(sections, later, part.section(within(part.Node, 0, -1)))
			}
		}
		return sections
	}
	return within(0, 0, len(c.Bars)-1)
}

func (p Part) section(children []catalog.Section) catalog.Section {
	return catalog.Section{ID: p.Node, Type: p.Type, Label: p.Label, Title: p.Title, DetailNote: p.Note, Sections: children}
}

// trimParts draws in the sections whose first or last bar has gone. One that has lost them all stays, without bars.
func (c *Chart) trimParts(was *Chart) {
	now := c.indexes()
	stays := func(bar Node) bool { _, is := now[bar]; return is }
	for i := range c.Parts {
		part := &c.Parts[i]
		if part.First == 0 || stays(part.First) && stays(part.Last) {
			continue
		}
		var left []Node
		for _, bar := range was.Bars[was.Index(part.First) : was.Index(was.Parts[i].Last)+1] {
			if stays(bar.Node) {
				left = append(left, bar.Node)
			}
		}
		if part.First, part.Last = 0, 0; len(left) > 0 {
			part.First, part.Last = left[0], left[len(left)-1]
		}
	}
}

// MakeSection gives the selected bars a name. If a section without bars has that name, it gets them.
func (e *Editor) MakeSection(label string) error {
	if label = catalog.CleanLine(label); label == "" {
		return errors.New("a section needs a name")
	}
	c := e.Chart
	if i := slices.IndexFunc(c.Parts, func(p Part) bool { return p.First == 0 && p.Label == label }); i >= 0 {
		return e.SetSectionBars(c.Parts[i].Node)
	}
	c.Parts = append(slices.Clone(c.Parts), Part{Node: c.newNode(), Type: catalog.PlainSection, Label: label})
	return e.setBars(c, len(c.Parts)-1)
}

// SetSectionBars makes a section of the selected bars in place of its own.
func (e *Editor) SetSectionBars(section Node) error {
	c := e.Chart
	c.Parts = slices.Clone(c.Parts)
	return e.setBars(c, c.part(section))
}

func (e *Editor) setBars(c Chart, part int) error {
	first, last, err := e.SelectedBars()
	if err != nil {
		return err
	}
	for i, other := range c.Parts {
		from, to := c.Index(other.First), c.Index(other.Last)
		if i != part && (from < first && first <= to && to < last || first < from && from <= last && last < to) {
			return fmt.Errorf("bars %s run over the edge of “%s”; a section lies either within another or outside it", c.span(first, last), other.Label)
		}
	}
	c.Parts[part].First, c.Parts[part].Last = c.Bars[first].Node, c.Bars[last].Node
	e.commit(c)
	return nil
}

// RenameSection changes a section's label.
func (e *Editor) RenameSection(section Node, label string) error {
	if label = catalog.CleanLine(label); label == "" {
		return errors.New("a section needs a name")
	}
	c := e.Chart
	c.Parts = slices.Clone(c.Parts)
	c.Parts[c.part(section)].Label = label
	e.commit(c)
	return nil
}

// RemoveSection removes a section, and leaves its bars.
func (e *Editor) RemoveSection(section Node) {
	c := e.Chart
	c.Parts = slices.DeleteFunc(slices.Clone(c.Parts), func(p Part) bool { return p.Node == section })
	e.commit(c)
}
