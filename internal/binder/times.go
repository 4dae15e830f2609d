package binder

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"reprise/internal/bartimes"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/words"
)

// Times gives the chosen recording's bars, to export.
func (e *Editor) Times() ([]bartimes.Bar, error) {
	take := e.Take()
	if !take.Begun() {
		return nil, errors.New("this recording has no bar times yet")
	}
	bars := make([]bartimes.Bar, len(take)-1)
	for i := range bars {
		bars[i] = bartimes.Bar{Label: e.Chart.Label(take[i].Bar), Begin: clock.Duration(take[i].At), End: clock.Duration(take[i+1].At)}
	}
	return bars, nil
}

// Import gives the chosen recording the times in a file. They are matched by their labels
// if those are the score's, and otherwise in the order of playing.
func (e *Editor) Import(bars []bartimes.Bar) (warnings []string, err error) {
	c, length := &e.Chart, e.length()
	if len(c.Bars) == 0 {
		return nil, errors.New("the score has no bars yet")
	}
	all := len(bars)
	if bars = slices.DeleteFunc(slices.Clone(bars), func(b bartimes.Bar) bool { return clock.Offset[Offset](b.Begin) > length }); len(bars) == 0 {
		return nil, fmt.Errorf("the file has no time within this recording, which ends at %s", clock.Format(clock.Duration(length)))
	} else if len(bars) < all {
		warnings = append(warnings, fmt.Sprintf("left out %s after the end of the recording", words.Count(all-len(bars), "time")))
	}
	heard, byLabel := c.byLabel(bars)
	if !byLabel {
		var remark string
		if heard, remark = c.inOrder(bars); remark != "" {
			warnings = append(warnings, remark)
		}
	}
	if last := bars[len(bars)-1]; last.End > last.Begin && c.closes(heard[len(heard)-1].Bar) {
		heard = append(heard, Step{Bar: End, At: clock.Offset[Offset](last.End)})
	}
	take := c.fit(orderly(heard, length), length, catalog.Filled)
	if lost := len(bars) - take.Count(catalog.Placed); byLabel && lost > 0 {
		warnings = append(warnings, fmt.Sprintf("left out %s whose label is not that of a bar at that place", words.Count(lost, "time")))
	}
	e.commit(e.withTake(take))
	e.Moved(0)
	return warnings, nil
}

// closes reports whether a performance can end with a bar.
func (c *Chart) closes(bar Node) bool {
	i := c.Index(bar)
	return i == len(c.Bars)-1 || i >= 0 && c.Bars[i].Signs.Fine
}

// byLabel fails unless most labels are the score's, and do not merely count the bars as they are played.
func (c *Chart) byLabel(bars []bartimes.Bar) (heard Take, ok bool) {
	counting, next := len(bars) > len(c.Bars), 0
	for i, bar := range bars {
		counting = counting && bar.Label == strconv.Itoa(i+1)
		best := -1
		for j := range c.Bars {
			if strings.EqualFold(c.Bars[j].Label, bar.Label) && (best < 0 || max(j-next, next-j) < max(best-next, next-best)) {
				best = j
			}
		}
		if best >= 0 {
			heard, next = append(heard, Step{Bar: c.Bars[best].Node, At: clock.Offset[Offset](bar.Begin)}), best+1
		}
	}
	return heard, !counting && 4*len(heard) > 3*len(bars)
}

// inOrder gives the times to the bars as they are played, on the route that has as many. A list of downbeats may lack the pickups.
func (c *Chart) inOrder(bars []bartimes.Bar) (heard Take, remark string) {
	downbeats := func(route []Node) []Node {
		return slices.DeleteFunc(slices.Clone(route), func(n Node) bool { return c.Bars[c.Index(n)].Signs.Pickup })
	}
	usual, _ := c.unfold(nil)
	ways := [][]Node{usual, downbeats(usual)}
	for _, counted := range []func([]Node) []Node{slices.Clone[[]Node], downbeats} {
		_, route := c.cheapest(func(route []Node) float64 { return math.Abs(float64(len(counted(route)) - len(bars))) })
		ways = append(ways, counted(route))
	}
	way := slices.IndexFunc(ways, func(way []Node) bool { return len(way) == len(bars) })
	if way < 0 {
		way = slices.IndexFunc(ways, func(way []Node) bool { return len(way)+1 == len(bars) })
	}
	if way < 0 {
		way, remark = 0, fmt.Sprintf("the file has %s, but %s are played; they were given out in order from the first", words.Count(len(bars), "time"), words.Count(len(usual), "bar"))
	}
	heard = newTake(ways[way])
	heard = heard[:min(len(heard), len(bars))]
	for i := range heard {
		heard[i].At, heard[i].Timing = clock.Offset[Offset](bars[i].Begin), catalog.Placed
	}
	return heard, remark
}
