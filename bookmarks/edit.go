package bookmarks

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

var errGone = errors.New("that bookmark or folder is no longer there")

// Insert puts nodes in a folder, before one of its children, or at its end if before
// is "" or is not there. A node whose ID is empty or taken goes in as a copy with a new one.
func (t *Tree) Insert(parent, before ID, nodes ...*Node) (*Tree, error) {
	folder, err := t.folder(parent)
	if err != nil {
		return nil, err
	}
	if len(nodes) == 0 {
		return t, nil
	}
	at := slices.IndexFunc(folder.Children, func(n *Node) bool { return n.ID == before })
	if at < 0 {
		at = len(folder.Children)
	}
	nodes = t.withFreeIDs(nodes, map[ID]bool{})
	return t.replace(folder.withChildren(slices.Concat(folder.Children[:at], nodes, folder.Children[at:])))
}

func (t *Tree) withFreeIDs(nodes []*Node, used map[ID]bool) []*Node {
	free := slices.Clone(nodes)
	for i, n := range nodes {
		if n == nil {
			continue // for Build to refuse
		}
		id := n.ID
		if used[id] || t.Node(id) != nil {
			id = newID()
		}
		used[id] = true
		if children := t.withFreeIDs(n.Children, used); id != n.ID || !slices.Equal(children, n.Children) {
			free[i] = n.withChildren(children)
			free[i].ID = id
		}
	}
	return free
}

// Move puts nodes where Insert would, in the order that they have in the tree. One
// that is inside another of them stays inside it, and one that is gone is ignored.
func (t *Tree) Move(ids []ID, parent, before ID) (*Tree, error) {
	folder, err := t.folder(parent)
	if err != nil {
		return nil, err
	}
	chosen := setOf(ids)
	for above := folder; above != nil; above = t.Parent(above.ID) {
		if chosen[above.ID] {
			return nil, fmt.Errorf("the folder “%s” cannot be moved into itself", above.Name)
		}
	}
	for i, child := range folder.Children[:max(len(folder.Children)-1, 0)] {
		if child.ID == before && chosen[before] { // it is leaving, so the next one marks the place
			before = folder.Children[i+1].ID
		}
	}
	root, moved := without(t.root, chosen, nil)
	rest, err := t.edited(root)
	if err != nil {
		return nil, err
	}
	next, err := rest.Insert(parent, before, moved...)
	if err == nil && slices.Equal(next.Node(parent).Children, folder.Children) {
		return t, nil
	}
	return next, err
}

// Remove deletes nodes, with all that they hold. It ignores the root and any that are gone.
func (t *Tree) Remove(ids ...ID) *Tree {
	root, removed := without(t.root, setOf(ids), nil)
	if len(removed) == 0 {
		return t
	}
	rest, _ := t.edited(root) // taking nodes away breaks no rule
	return rest
}

// without gives a folder less the chosen nodes, and appends those to taken.
func without(folder *Node, chosen map[ID]bool, taken []*Node) (*Node, []*Node) {
	before := len(taken)
	kept := make([]*Node, 0, len(folder.Children))
	for _, child := range folder.Children {
		if chosen[child.ID] {
			taken = append(taken, child)
		} else {
			child, taken = without(child, chosen, taken)
			kept = append(kept, child)
		}
	}
	if len(taken) == before {
		return folder, taken
	}
	return folder.withChildren(kept), taken
}

// Rename changes a node's name, which loses the white space around it and must not be empty.
func (t *Tree) Rename(id ID, name string) (*Tree, error) {
	switch name = strings.TrimSpace(name); {
	case id == "":
		return nil, errors.New("the top folder cannot be renamed")
	case name == "":
		return nil, errors.New("a name cannot be empty")
	}
	return t.change(id, func(n *Node) { n.Name = name })
}

// Annotate changes a node's note.
func (t *Tree) Annotate(id ID, text string) (*Tree, error) {
	return t.change(id, func(n *Node) { n.Annotation = text })
}

func (t *Tree) change(id ID, set func(*Node)) (*Tree, error) {
	old := t.Node(id)
	if old == nil {
		return nil, errGone
	}
	changed := *old
	if set(&changed); changed.Name == old.Name && changed.Annotation == old.Annotation {
		return t, nil
	}
	return t.replace(&changed)
}

// replace gives the tree with n for the node of its ID, copying only the folders above it.
func (t *Tree) replace(n *Node) (*Tree, error) {
	for parent := t.Parent(n.ID); parent != nil; parent = t.Parent(n.ID) {
		children := slices.Clone(parent.Children)
		children[slices.Index(children, t.Node(n.ID))] = n
		n = parent.withChildren(children)
	}
	return t.edited(n)
}

func (t *Tree) folder(id ID) (*Node, error) {
	switch n := t.Node(id); {
	case n == nil:
		return nil, errors.New("that folder is no longer there")
	case n.Bookmark != nil:
		return nil, fmt.Errorf("“%s” is a bookmark, and only a folder can hold others", n.Name)
	default:
		return n, nil
	}
}

func setOf(ids []ID) map[ID]bool {
	set := make(map[ID]bool, len(ids))
	for _, id := range ids {
		set[id] = id != ""
	}
	return set
}
