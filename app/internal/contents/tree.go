// Package contents is the tree of tracks, pages or sections beside the music.
package contents

import (
	"slices"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
)

// Node is a line of the tree.
type Node struct {
	// Number stands before the label and Detail at the right. Either may be empty.
	Number, Label, Detail string
	// Activate goes to the node. If it is nil the node is shown as unavailable.
	Activate func()
	Children []*Node

	closed bool
	parent *Node
	depth  int
}

// Tree shows nodes and marks one as current. Fyne's tree has one selection for
// both jobs, and would not report a click on the track that is playing.
type Tree struct {
	list    *kit.List
	roots   []*Node
	rows    []*Node // those not hidden in a closed branch
	nested  bool
	marked  *Node
	cursor  *Node
	focused bool
}

// New makes a tree with every branch open.
func New(roots []*Node) *Tree {
	t := &Tree{}
	t.list = kit.NewList(func() int { return len(t.rows) }, func() *row { return newRow(t) },
		func(index int, r *row) { r.show(t.rows[index]) })
	t.list.OnKey = t.key
	t.list.OnFocus = func(focused bool) {
		t.focused, t.cursor = focused, t.shown(t.marked)
		t.list.Refresh()
	}
	t.SetNodes(roots)
	return t
}

// Object gives the tree's widget.
func (t *Tree) Object() fyne.CanvasObject { return kit.Inset(t.list, 6, 6) }

// FocusAction moves the keyboard into the tree. show, if not nil, first brings it into view.
func (t *Tree) FocusAction(label string, canvas fyne.Canvas, show func()) *kit.Action {
	return &kit.Action{Label: label, Key: kit.Ctrl(fyne.KeyK), Do: func() {
		if show != nil {
			show()
		}
		canvas.Focus(t.list)
	}}
}

// SetNodes replaces the nodes.
func (t *Tree) SetNodes(roots []*Node) {
	t.roots, t.marked, t.cursor = roots, nil, nil
	t.nested = slices.ContainsFunc(roots, func(n *Node) bool { return len(n.Children) > 0 })
	t.flatten()
}

// Mark makes a node the current one and scrolls to it. It may be nil.
func (t *Tree) Mark(node *Node) {
	if node == t.marked {
		return
	}
	t.marked = node
	t.list.Refresh()
	if !t.focused {
		t.scrollTo(t.shown(node))
	}
}

func (t *Tree) scrollTo(node *Node) {
	if index := slices.Index(t.rows, node); index >= 0 && t.list.Size().Height > 0 {
		t.list.ScrollTo(index)
	}
}

// shown gives a node, or the closed branch that hides it.
func (t *Tree) shown(node *Node) *Node {
	for above := node; above != nil; above = above.parent {
		if above.closed {
			node = above
		}
	}
	return node
}

func (t *Tree) flatten() {
	t.rows = nil
	var add func(nodes []*Node, parent *Node, depth int)
	add = func(nodes []*Node, parent *Node, depth int) {
		for _, node := range nodes {
			node.parent, node.depth = parent, depth
			if t.rows = append(t.rows, node); !node.closed {
				add(node.Children, node, depth+1)
			}
		}
	}
	add(t.roots, nil, 0)
	t.list.Refresh()
}

func (t *Tree) setClosed(node *Node, closed bool) {
	node.closed = closed && len(node.Children) > 0
	t.flatten()
}

func (t *Tree) key(event *fyne.KeyEvent) bool {
	if len(t.rows) == 0 {
		return false
	}
	index := max(slices.Index(t.rows, t.cursor), 0)
	node := t.rows[index]
	switch event.Name {
	case fyne.KeyUp:
		node = t.rows[max(index-1, 0)]
	case fyne.KeyDown:
		node = t.rows[min(index+1, len(t.rows)-1)]
	case fyne.KeyRight:
		t.setClosed(node, false)
	case fyne.KeyLeft:
		if len(node.Children) > 0 && !node.closed {
			t.setClosed(node, true)
		} else if node.parent != nil {
			node = node.parent
		}
	case fyne.KeyReturn, fyne.KeyEnter:
		if node.Activate != nil {
			node.Activate()
		}
	case fyne.KeyEscape:
		kit.Unfocus(t.list)
	default:
		return false
	}
	t.cursor = node
	t.list.Refresh()
	t.scrollTo(node)
	return true
}
