package align

import "slices"

// way is how a chain comes into a cell, and where the best chain so far ends.
type way byte

const (
	byJump way = iota
	byJumpBack
	byBoth
	byTwoOfA
	byTwoOfB
	byA
	byB
	stepMask way = 7

	endsEarlierInA way = 8
	endsEarlierInB way = 16
)

var stepsBack = [...]cell{byJump: {1, 1}, byJumpBack: {0, 1}, byBoth: {1, 1}, byTwoOfA: {2, 1}, byTwoOfB: {1, 2}, byA: {1, 0}, byB: {0, 1}}

// retrace follows the ways back from the last cell.
func retrace(ways []way, s search) []route {
	var routes []route
	var current route
	onRoute := false
	finish := func() {
		if len(current) > 0 {
			slices.Reverse(current)
			routes, current = append(routes, current), nil
		}
	}
	for at := (cell{s.to.a - 1, s.to.b - 1}); at.a >= s.from.a && at.b >= s.from.b; {
		w := ways[(at.b-s.from.b)*(s.to.a-s.from.a)+at.a-s.from.a]
		switch {
		case !onRoute && w&endsEarlierInA != 0:
			at.a--
		case !onRoute && w&endsEarlierInB != 0:
			at.b--
		default:
			current = append(current, at)
			by := w & stepMask
			if at = (cell{at.a - stepsBack[by].a, at.b - stepsBack[by].b}); by == byJumpBack {
				at.a = s.to.a - 1
			}
			if onRoute = by > byJumpBack; !onRoute {
				finish()
			}
		}
	}
	finish()
	slices.Reverse(routes)
	return routes
}
