// Package follow relates the recordings and scores of a work through their
// bindings: which bar sounds, where it stands on the page, and where the same
// moment falls in another performance.
package follow

import (
	"slices"

	"reprise/internal/catalog"
)

// Outline is a work's structure, indexed by node.
type Outline struct {
	nodes map[catalog.NodeID]node
}

type node struct {
	section *catalog.Section // nil for the root
	parent  catalog.NodeID
	depth   int
	// The node and its descendants are those whose order is in [order, after).
	order, after int
}

// NewOutline indexes a structure, which may be nil.
func NewOutline(structure *catalog.WorkStructure) *Outline {
	outline := &Outline{nodes: map[catalog.NodeID]node{}}
	if structure != nil {
		outline.add(structure.ID, node{}, structure.Sections)
	}
	return outline
}

func (o *Outline) add(id catalog.NodeID, n node, children []catalog.Section) {
	n.order = len(o.nodes)
	o.nodes[id] = n
	for i := range children {
		child := &children[i]
		o.add(child.ID, node{section: child, parent: id, depth: n.depth + 1}, child.Sections)
	}
	n.after = len(o.nodes)
	o.nodes[id] = n
}

// lineage gives a node and its ancestors, ending with the root.
func (o *Outline) lineage(id catalog.NodeID) []catalog.NodeID {
	n, known := o.nodes[id]
	if !known {
		return nil
	}
	line := []catalog.NodeID{id}
	for ; n.depth > 0; n = o.nodes[n.parent] {
		line = append(line, n.parent)
	}
	return line
}

// within reports whether id is ancestor or lies below it.
func (o *Outline) within(id, ancestor catalog.NodeID) bool {
	n, a := o.nodes[id], o.nodes[ancestor]
	return a.order <= n.order && n.order < a.after
}

func (o *Outline) isBar(id catalog.NodeID) bool {
	section := o.nodes[id].section
	return section != nil && section.Type == catalog.Measure
}

// InLine reports whether two nodes are one, or one lies below the other.
func (o *Outline) InLine(a, b catalog.NodeID) bool { return o.within(a, b) || o.within(b, a) }

// Divided reports whether some of the bindings are of nodes below one.
func (o *Outline) Divided(id catalog.NodeID, bindings []catalog.Binding) bool {
	return slices.ContainsFunc(bindings, func(b catalog.Binding) bool { return b.Node != id && o.within(b.Node, id) })
}
