package bookmarkstore

import (
	"cmp"
	"slices"

	"reprise/bookmarks"
)

// order lists a merged folder's children. It starts from the loser's order, and puts each
// node that the winner added or moved before the next one that neither of them moved.
func (m *merger) order(folder bookmarks.ID) []bookmarks.ID {
	winner, loser := m.members(m.winner, folder), m.members(m.loser, folder)
	if slices.Equal(winner, loser) {
		return winner
	}
	base := m.members(m.base, folder)
	winnerLeft, loserLeft := unmoved(base, winner), unmoved(base, loser)
	inLoser := positions(loser)

	placed := map[bookmarks.ID]bool{}
	before := map[bookmarks.ID][]bookmarks.ID{}
	var run []bookmarks.ID
	for _, id := range winner {
		if _, shared := inLoser[id]; !shared || !winnerLeft[id] {
			run, placed[id] = append(run, id), true
		} else if loserLeft[id] {
			before[id], run = run, nil
		}
	}
	var merged []bookmarks.ID
	for _, id := range loser {
		if !placed[id] {
			merged = append(append(merged, before[id]...), id)
		}
	}
	return append(merged, run...)
}

// members gives those of a folder's children in one tree that it has after the merge too.
func (m *merger) members(t *bookmarks.Tree, folder bookmarks.ID) []bookmarks.ID {
	var ids []bookmarks.ID
	if n := t.Node(folder); n != nil {
		for _, child := range n.Children {
			if m.kept[child.ID] && m.parents[child.ID] == folder {
				ids = append(ids, child.ID)
			}
		}
	}
	return ids
}

func positions(ids []bookmarks.ID) map[bookmarks.ID]int {
	at := make(map[bookmarks.ID]int, len(ids))
	for i, id := range ids {
		at[id] = i
	}
	return at
}

// unmoved gives the most nodes that are still in their old order: the longest
// increasing subsequence of their old positions.
func unmoved(old, now []bookmarks.ID) map[bookmarks.ID]bool {
	was := positions(old)
	var ends []bookmarks.ID // ends[k] ends the best subsequence of k+1 nodes so far
	previous := map[bookmarks.ID]bookmarks.ID{}
	for _, id := range now {
		position, known := was[id]
		if !known {
			continue
		}
		k, _ := slices.BinarySearchFunc(ends, position, func(end bookmarks.ID, position int) int { return cmp.Compare(was[end], position) })
		if k > 0 {
			previous[id] = ends[k-1]
		}
		if k == len(ends) {
			ends = append(ends, id)
		}
		ends[k] = id
	}
	still := map[bookmarks.ID]bool{}
	if len(ends) > 0 {
		for id := ends[len(ends)-1]; id != ""; id = previous[id] {
			still[id] = true
		}
	}
	return still
}
