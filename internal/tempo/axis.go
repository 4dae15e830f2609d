package tempo

import (
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/follow"
)

// slot is a column in the making.
type slot struct {
	follow.Bar
	playedBy []int
}

// commonAxis gives a short sequence of bars that holds each performance's in order.
func commonAxis(performances [][]follow.Bar) (axis []slot) {
	order := make([]int, len(performances))
	for i := range order {
		order[i] = i
	}
	// The fullest goes first, since the others are then mostly within it.
	slices.SortStableFunc(order, func(a, b int) int { return len(performances[b]) - len(performances[a]) })
	for _, performance := range order {
		axis = merge(axis, performances[performance], performance)
	}
	return axis
}

// earliest moves each gap in a performance's columns as late as it can go, so that
// a repeat which is left out is the second pass, and not the first.
func earliest(axis []slot, played []int) {
	first := 0
	for i, column := range played {
		played[i] = first + slices.IndexFunc(axis[first:], func(s slot) bool { return s.ID == axis[column].ID })
		first = played[i] + 1
	}
}

func merge(axis []slot, bars []follow.Bar, performance int) (merged []slot) {
	bar, column := 0, 0
	catchUp := func(toBar, toColumn int) {
		for bar < toBar || column < toColumn {
			if bar == toBar || column < toColumn && axis[column].Order <= bars[bar].Order {
				merged, column = append(merged, axis[column]), column+1
			} else {
				merged, bar = append(merged, slot{bars[bar], []int{performance}}), bar+1
			}
		}
	}
	for _, p := range pairs(axis, bars) {
		catchUp(p.bar, p.column)
		axis[column].playedBy = append(axis[column].playedBy, performance)
		merged, bar, column = append(merged, axis[column]), bar+1, column+1
	}
	catchUp(len(bars), len(axis))
	return merged
}

// pair is a bar of a performance in a column, and the end of a chain of such.
type pair struct {
	bar, column int
	score       int64
	before      *pair
}

// better prefers, among equals, the earlier column: a repeat that is left out is the second pass.
func (p *pair) better(than *pair) bool {
	return p.score > than.score || p.score == than.score && p.column < than.column
}

// pairs gives the longest common subsequence, and of those the one with the fewest breaks.
// A bar can pair only with its own few passes, so this takes about n log n steps.
func pairs(axis []slot, bars []follow.Bar) (chain []*pair) {
	const paired, unbroken = 1 << 32, 1
	columns := map[catalog.NodeID][]int{}
	for i, s := range axis {
		columns[s.ID] = append(columns[s.ID], i)
	}
	start := &pair{bar: -1, column: -1}
	best := make([]*pair, len(axis)+1) // a Fenwick tree of the best chains, by their last column
	bestBefore := func(column int) *pair {
		found := start
		for i := column; i > 0; i -= i & -i {
			if best[i] != nil && best[i].better(found) {
				found = best[i]
			}
		}
		return found
	}
	previous := map[int]*pair{-1: start}
	for bar := range bars {
		current := map[int]*pair{}
		for _, column := range slices.Backward(columns[bars[bar].ID]) {
			p := &pair{bar: bar, column: column, before: bestBefore(column)}
			p.score = p.before.score + paired
			if next := previous[column-1]; next != nil && next.score+paired+unbroken > p.score {
				p.before, p.score = next, next.score+paired+unbroken
			}
			current[column] = p
			for i := column + 1; i < len(best); i += i & -i {
				if best[i] == nil || p.better(best[i]) {
					best[i] = p
				}
			}
		}
		previous = current
	}
	for p := bestBefore(len(axis)); p != start; p = p.before {
		chain = append(chain, p)
	}
	slices.Reverse(chain)
	return chain
}
