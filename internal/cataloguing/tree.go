package cataloguing

import (
	"errors"
	"slices"
)

// Place is the way down to a node: an index at each level. The root's is empty.
type Place []int

func (p Place) parent() Place { return slices.Clone(p[:len(p)-1]) }
func (p Place) index() int    { return p[len(p)-1] }

func (p Place) sibling(index int) Place { return append(p.parent(), index) }

// Why an edit of an outline is refused.
var (
	errRoot     = errors.New("the top line stands for the whole, and stays where it is")
	errNoRoom   = errors.New("there is no line on this level to change places with")
	errNoParent = errors.New("there is no line above on this level to move into")
	errTop      = errors.New("it is on the top level already")
)

// tree edits nested slices in place. Each edit gives the place of the node afterwards.
type tree[Node any] struct {
	roots    *[]Node
	children func(*Node) *[]Node
	// fits says why a node cannot stand under a parent, which is nil for the root.
	fits func(node, parent *Node) error
	// hidden nodes have no row, and are passed over.
	hidden func(*Node) bool
}

// at gives nil for the root.
func (t tree[Node]) at(place Place) (node *Node) {
	for _, index := range place {
		node = &(*t.under(node))[index]
	}
	return node
}

func (t tree[Node]) under(node *Node) *[]Node {
	if node == nil {
		return t.roots
	}
	return t.children(node)
}

func (t tree[Node]) walk(parent *Node, place Place, visit func(*Node, Place)) {
	for i := range *t.under(parent) {
		if node, here := &(*t.under(parent))[i], append(slices.Clone(place), i); !t.hidden(node) {
			visit(node, here)
			t.walk(node, here, visit)
		}
	}
}

func (t tree[Node]) insert(at Place, nodes ...Node) (Place, error) {
	parent := t.at(at.parent())
	for i := range nodes {
		if err := t.fits(&nodes[i], parent); err != nil {
			return nil, err
		}
	}
	*t.under(parent) = slices.Insert(*t.under(parent), at.index(), nodes...)
	return at, nil
}

func (t tree[Node]) cut(at Place) {
	siblings := t.under(t.at(at.parent()))
	if *siblings = slices.Delete(*siblings, at.index(), at.index()+1); len(*siblings) == 0 {
		*siblings = nil
	}
}

// end gives the place after a node's last child.
func (t tree[Node]) end(of Place) Place { return append(slices.Clone(of), len(*t.under(t.at(of)))) }

// Remove leaves a node's children in its place.
func (t tree[Node]) Remove(at Place) (Place, error) {
	if len(at) == 0 {
		return nil, errRoot
	}
	if _, err := t.insert(at.sibling(at.index()+1), *t.children(t.at(at))...); err != nil {
		return nil, err
	}
	t.cut(at)
	if left := len(*t.under(t.at(at.parent()))); left > 0 {
		return at.sibling(min(at.index(), left-1)), nil
	}
	return at.parent(), nil
}

// neighbour gives the nearest shown sibling before (-1) or after (1), or nil.
func (t tree[Node]) neighbour(of Place, way int) Place {
	siblings := *t.under(t.at(of.parent()))
	for i := of.index() + way; 0 <= i && i < len(siblings); i += way {
		if !t.hidden(&siblings[i]) {
			return of.sibling(i)
		}
	}
	return nil
}

// Move is a way to move a line of an outline.
type Move int

// The moves.
const (
	Up Move = iota
	Down
	In
	Out
)

func (t tree[Node]) Move(at Place, move Move) (Place, error) {
	if len(at) == 0 {
		return nil, errRoot
	}
	way := -1
	if move == Down {
		way = 1
	}
	to := t.neighbour(at, way)
	switch {
	case move == Out && len(at) == 1:
		return nil, errTop
	case move == Out:
		to = at.parent().sibling(at.parent().index() + 1)
	case move == In && to == nil:
		return nil, errNoParent
	case move == In:
		to = t.end(to)
	case to == nil:
		return nil, errNoRoom
	default:
		*t.at(at), *t.at(to) = *t.at(to), *t.at(at)
		return to, nil
	}
	if _, err := t.insert(to, *t.at(at)); err != nil {
		return nil, err
	}
	t.cut(at)
	return to, nil
}

// wrap puts a node inside a new one.
func (t tree[Node]) wrap(at Place, outer Node) (Place, error) {
	if len(at) == 0 {
		return nil, errRoot
	}
	*t.children(&outer) = []Node{*t.at(at)}
	*t.at(at) = outer
	return at, nil
}
