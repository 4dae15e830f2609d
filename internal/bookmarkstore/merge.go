package bookmarkstore

import (
	"slices"

	"reprise/bookmarks"
)

// merge gives base with the changes of two trees that came from it, node by node and field by
// field. Where both changed the same thing, winner's stands. A deletion gives way to any other
// change, and the folders above a node that survives are kept for it.
func merge(base, winner, loser *bookmarks.Tree) (*bookmarks.Tree, error) {
	switch {
	case same(base.Root(), loser.Root()):
		return winner, nil
	case same(base.Root(), winner.Root()):
		return loser, nil
	}
	m := merger{
		base: base, winner: winner, loser: loser, parents: map[bookmarks.ID]bookmarks.ID{},
		kept: map[bookmarks.ID]bool{"": true},
	}
	ids := m.union()
	for _, id := range ids {
		m.parents[id] = m.chooseParent(id)
	}
	m.breakCycles(ids)
	for _, id := range ids {
		if m.survives(id) {
			for ; !m.kept[id]; id = m.parents[id] {
				m.kept[id] = true
			}
		}
	}
	root := m.build("", 0)
	for i := 0; i < len(m.tooDeep); i++ { // building one may add more
		root.Children = append(root.Children, m.build(m.tooDeep[i], 1))
	}
	return bookmarks.Build(root)
}

type merger struct {
	base, winner, loser *bookmarks.Tree
	parents             map[bookmarks.ID]bookmarks.ID
	kept                map[bookmarks.ID]bool
	// tooDeep has what two moves together took past the limit. It goes to the top.
	tooDeep []bookmarks.ID
}

func (m *merger) union() []bookmarks.ID {
	var ids []bookmarks.ID
	for n := range m.winner.All() {
		ids = append(ids, n.ID)
	}
	for n := range m.loser.All() {
		if m.winner.Node(n.ID) == nil {
			ids = append(ids, n.ID)
		}
	}
	return ids
}

func (m *merger) chooseParent(id bookmarks.ID) bookmarks.ID {
	base, winner, loser := m.base.Parent(id), m.winner.Parent(id), m.loser.Parent(id)
	if winner == nil || loser != nil && base != nil && winner.ID == base.ID {
		return loser.ID
	}
	return winner.ID
}

// breakCycles takes back moves of the loser's. Neither tree has a cycle of its own, so
// each cycle has a node that is not where the winner has it.
func (m *merger) breakCycles(ids []bookmarks.ID) {
	rooted := map[bookmarks.ID]bool{"": true}
	var path []bookmarks.ID
	for _, id := range ids {
		path = path[:0]
		for at := id; !rooted[at]; {
			start := slices.Index(path, at)
			if start < 0 {
				path, at = append(path, at), m.parents[at]
				continue
			}
			for _, member := range path[start:] {
				if parent := m.winner.Parent(member); parent != nil && parent.ID != m.parents[member] {
					m.parents[member] = parent.ID
					break
				}
			}
			path, at = path[:0], id
		}
		for _, member := range path {
			rooted[member] = true
		}
	}
}

func (m *merger) survives(id bookmarks.ID) bool {
	old, keeper := m.base.Node(id), m.winner
	if m.winner.Node(id) == nil {
		keeper = m.loser
	} else if m.loser.Node(id) != nil {
		return true
	}
	return old == nil || !sameFields(old, keeper.Node(id)) || m.base.Parent(id).ID != keeper.Parent(id).ID
}

func (m *merger) build(id bookmarks.ID, depth int) *bookmarks.Node {
	n := m.fields(id)
	n.Children = nil
	for _, child := range m.order(id) {
		if depth == bookmarks.MaxDepth || n.Bookmark != nil {
			m.tooDeep = append(m.tooDeep, child)
		} else {
			n.Children = append(n.Children, m.build(child, depth+1))
		}
	}
	// Sharing what is unchanged keeps the history small.
	if old := m.winner.Node(id); id != "" && old != nil && sameFields(old, &n) && slices.Equal(old.Children, n.Children) {
		return old
	}
	return &n
}

func (m *merger) fields(id bookmarks.ID) bookmarks.Node {
	base, winner, loser := m.base.Node(id), m.winner.Node(id), m.loser.Node(id)
	if winner == nil {
		return *loser
	}
	n := *winner
	if base == nil || loser == nil {
		return n
	}
	if n.Name == base.Name {
		n.Name = loser.Name
	}
	if n.Annotation == base.Annotation {
		n.Annotation = loser.Annotation
	}
	if n.Extra == base.Extra {
		n.Extra = loser.Extra
	}
	if sameBookmark(n.Bookmark, base.Bookmark) {
		n.Bookmark = loser.Bookmark
	}
	return n
}
