package catalog

import (
	"cmp"
	"fmt"
	"slices"
)

// MaxDepth is how deep a structure may be nested.
const MaxDepth = 200

// A problem in a structure has the path of its node's number, or of its part's place in All.
var (
	atStructure = place{"structure", "Structure"}
	atBindings  = place{"bindings", "Bindings"}
	atFiles     = place{"files", "Files"}
)

func (c *checker) workStructure(s *WorkStructure) {
	if s == nil {
		return
	}
	c.group(place{atStructure.path.Item(int(s.ID)), "Structure"}, s.Fields())
	if depth(s.Sections, func(s Section) []Section { return s.Sections }) > MaxDepth {
		c.add(Fault, atStructure, "is nested deeper than the limit of %d", MaxDepth)
	}
	seen := map[NodeID]bool{s.ID: true}
	for section := range s.All() {
		at := place{atStructure.path.Item(int(section.ID)), fmt.Sprint("Section ", section.ID)}
		if seen[section.ID] {
			c.add(Fault, at, "two nodes have the number %d", section.ID)
		}
		seen[section.ID] = true
		c.group(at, section.Fields())
		c.signs(at, section.Signs)
	}
}

func depth[Node any](nodes []Node, children func(Node) []Node) (deepest int) {
	for _, node := range nodes {
		deepest = max(deepest, 1+depth(children(node), children))
	}
	return deepest
}

func (c *checker) containerStructure(container *Container) {
	if container.Cover != nil && !container.Cover.SHA256.Valid() {
		c.add(Fault, place{"cover", "Cover"}, "has no valid SHA-256")
	}
	if container.Structure == nil {
		return
	}
	for _, item := range container.Structure.Items {
		if depth(item.Parts, func(p Part) []Part { return p.Parts }) > MaxDepth {
			c.add(Fault, atStructure, "is nested deeper than the limit of %d", MaxDepth)
		}
	}
	extents, i := map[ID]MediaOffset{}, 0
	for part := range container.Structure.All() {
		at := place{atStructure.path.Item(i), "“" + part.Label + "”"}
		i++
		c.group(at, part.Fields())
		switch {
		case part.Interval == nil:
		case len(part.Parts) > 0:
			c.add(Fault, at, "has both an interval and parts")
		case !slices.Contains(container.MediaObjects, part.Interval.Media):
			c.add(Fault, at, "lies in %s, which the container does not hold", cmp.Or(part.Interval.Media, "no media object"))
		default:
			c.interval(at, *part.Interval, extents)
		}
	}
}

func (c *checker) bindings(in *Instantiation) {
	if len(in.Bindings) == 0 {
		return
	}
	var nodes map[NodeID]bool
	if c.in != nil {
		if work, found := c.in.Find(in.Work).(*Work); found {
			nodes = work.Structure.Nodes()
		}
	}
	extents := map[ID]MediaOffset{}
	for i, binding := range in.Bindings {
		at := atBindings.item(i)
		if nodes != nil && !nodes[binding.Node] {
			c.add(Fault, at, "%s has no section %d", in.Work, binding.Node)
		}
		c.interval(at, binding.Interval, extents)
		c.timing(at, binding.Timing)
		if binding.Region != nil && !binding.Region.onPage() {
			c.add(Fault, at, "the region of node %d is not on the page", binding.Node)
		}
	}
}

// interval notes in extents each media object that it has looked up, with 0 for a missing one.
func (c *checker) interval(at place, interval Interval, extents map[ID]MediaOffset) {
	if interval.Begin < 0 || interval.End <= interval.Begin {
		c.add(Fault, at, "the interval from %d to %d is empty", interval.Begin, interval.End)
	}
	extent, known := extents[interval.Media]
	if !known {
		c.link(at, interval.Media, TypeMediaObject)
		if c.in != nil {
			if object, found := c.in.Find(interval.Media).(*MediaObject); found {
				extent = object.Extent()
			}
		}
		extents[interval.Media] = extent
	}
	if 0 < extent && extent < interval.End {
		c.add(Fault, at, "the interval ends at %d, but %s ends at %d", interval.End, interval.Media, extent)
	}
}

func (c *checker) files(m *MediaObject) {
	if len(m.Files) == 0 {
		c.add(Fault, atFiles, "at least one is required")
	}
	for i, file := range m.Files {
		switch at := atFiles.item(i); {
		case file.Name == "":
			c.add(Fault, at, "has no name")
		case file.Format == "":
			c.add(Fault, at, "%s has no format", file.Name)
		case !file.SHA256.Valid() || !file.Imported().Valid():
			c.add(Fault, at, "%s has no valid SHA-256", file.Name)
		case file.Extent <= 0:
			c.add(Fault, at, "%s has no extent", file.Name)
		case file.Format.DocumentType() != m.DocumentType():
			c.add(Fault, at, "%s mixes sound and pages in one media object", file.Name)
		}
	}
}
