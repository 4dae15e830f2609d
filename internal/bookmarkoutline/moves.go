package bookmarkoutline

import (
	"errors"
	"slices"

	"reprise/bookmarks"
)

// Spot is a place in a folder: before a node, or with no Before at the end.
type Spot struct{ Parent, Before bookmarks.ID }

// Way is a direction in which keys move the selection.
type Way int

// The ways. In is into the folder above, and Out to just after the folder that holds it.
const (
	Up Way = iota
	Down
	In
	Out
)

// ErrSearching refuses to arrange what a search has taken out of its order.
var ErrSearching = errors.New("clear the search to put bookmarks in order")

// after gives the spot that follows a node.
func (o *Outline) after(id bookmarks.ID) Spot {
	parent := o.tree.Parent(id)
	spot := Spot{Parent: parent.ID}
	for _, next := range parent.Children[slices.Index(parent.Children, o.tree.Node(id))+1:] {
		if !o.selected[next.ID] {
			spot.Before = next.ID
			break
		}
	}
	return spot
}

// Next gives where something new goes: after the cursor's node, or else at the end.
func (o *Outline) Next() Spot {
	if o.Current() == nil {
		return Spot{}
	}
	return o.after(o.cursor)
}

// Towards gives where the selection goes when it is moved one step.
func (o *Outline) Towards(way Way) (Spot, error) {
	ids := o.Selection()
	switch {
	case len(ids) == 0:
		return Spot{}, errors.New("select what to move first")
	case o.Searching():
		return Spot{}, ErrSearching
	}
	parent := o.tree.Parent(ids[0])
	var above *bookmarks.Node
	if i := slices.Index(parent.Children, o.tree.Node(ids[0])); i > 0 {
		above = parent.Children[i-1]
	}
	switch below := o.after(ids[len(ids)-1]); {
	case way == Up && above != nil:
		return Spot{parent.ID, above.ID}, nil
	case way == Up && parent.ID != "":
		return Spot{o.tree.Parent(parent.ID).ID, parent.ID}, nil
	case way == Down && below.Before != "":
		return o.after(below.Before), nil
	case way == Down && below.Parent != "":
		return o.after(below.Parent), nil
	case way == In && above != nil && above.Bookmark == nil:
		return Spot{Parent: above.ID}, nil
	case way == Out && parent.ID != "":
		return o.after(parent.ID), nil
	}
	return Spot{}, errors.New(map[Way]string{
		Up: "that is already at the top", Down: "that is already at the bottom", In: "there is no folder just above", Out: "that is not in a folder",
	}[way])
}

// Side is the part of a row that a drag is over.
type Side int

// The sides.
const (
	Above Side = iota
	Onto
	Below
)

// Drop is where a drag would end.
type Drop struct {
	Spot
	// Row and Side say where to show it.
	Row  int
	Side Side
}

// DropAt gives the drop at a height, counted in rows. There must be a row.
func (o *Outline) DropAt(height float64) Drop {
	if last := len(o.rows) - 1; height >= float64(last+1) {
		return Drop{Row: last, Side: Below}
	}
	index := int(max(height, 0))
	row, part := o.rows[index], height-float64(index)
	switch folder := row.Bookmark == nil; {
	case folder && part > 0.25 && (part < 0.8 || o.IsOpen(row.Node)):
		return Drop{Spot{Parent: row.ID}, index, Onto}
	case part < 0.5 && !o.selected[row.ID]:
		return Drop{Spot{o.tree.Parent(row.ID).ID, row.ID}, index, Above}
	}
	return Drop{o.after(row.ID), index, Below}
}

// Folders gives every folder of a tree in order, the root first at depth 0.
func Folders(t *bookmarks.Tree) (rows []Row) {
	var add func(*bookmarks.Node, int)
	add = func(node *bookmarks.Node, depth int) {
		if node.Bookmark == nil {
			rows = append(rows, Row{node, depth})
			for _, child := range node.Children {
				add(child, depth+1)
			}
		}
	}
	add(t.Root(), 0)
	return rows
}

// Within gives the bookmarks that are, or lie in, some nodes.
func Within(nodes ...*bookmarks.Node) (found []*bookmarks.Node) {
	for _, node := range nodes {
		if node.Bookmark != nil {
			found = append(found, node)
		}
		found = append(found, Within(node.Children...)...)
	}
	return found
}
