package binder

import (
	"errors"
	"slices"
)

// ToggleJump says whether the chosen recording takes a repeat or da capo.
func (e *Editor) ToggleJump(j Jump) {
	d, _ := e.Chart.explain(e.Take().route())
	route, _ := e.Chart.unfold(d.toggled(j))
	e.setRoute(route)
}

// FollowSigns puts a take that goes its own way back on the nearest that the signs allow.
func (e *Editor) FollowSigns() {
	own := e.Take().route()
	_, route := e.Chart.cheapest(func(route []Node) float64 { return float64(len(own) + len(route) - 2*len(pairs(own, route))) })
	e.setRoute(route)
}

// Leap says that the recording goes to a bar at the cursor, whatever the signs say. It goes
// on from the bar's next pass, as at a cut, or else from its last.
func (e *Editor) Leap(bar Node) error {
	route := e.Take().route()
	cursor := min(e.tapping.cursor, len(route))
	rest := route[cursor:]
	if !slices.Contains(rest, bar) {
		if rest, _ = e.Chart.unfold(nil); !slices.Contains(rest, bar) {
			return errors.New("the signs never lead to that bar")
		}
		for i, other := range slices.Backward(rest) {
			if other == bar {
				rest = rest[i:]
				break
			}
		}
	}
	e.setRoute(slices.Concat(route[:cursor], rest[slices.Index(rest, bar):]))
	e.tapping.aim(cursor)
	return nil
}

// StopHere says that the recording ends at the cursor.
func (e *Editor) StopHere() error {
	take, cursor := e.Take(), e.tapping.cursor
	if cursor == 0 || cursor >= len(take)-1 {
		return errors.New("click the first bar that this recording leaves out")
	}
	take = slices.Clone(take[:cursor+1])
	take[cursor].Bar = End
	e.commit(e.withTake(take))
	e.tapping.aim(cursor)
	return nil
}

func (e *Editor) setRoute(route []Node) {
	before, cursor := e.Take(), e.tapping.cursor
	e.commit(e.withTake(before.rerouted(route)))
	if same := commonStart(before.nodes(), e.Take().nodes()); cursor > same {
		e.tapping.aim(min(e.Take().lastKnown()+1, len(e.Take())))
	}
}
