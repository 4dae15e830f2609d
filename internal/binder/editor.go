package binder

import (
	"errors"
	"maps"
	"reflect"
	"slices"

	"reprise/internal/catalog"
)

// Editor changes a Chart, and can undo every change. A method that refuses says why, and changes nothing.
type Editor struct {
	*Subject
	Chart Chart

	now          stamp
	past, future []snapshot
	stamps       stamp
	// saved is the chart as the library has it.
	saved snapshot
	// anchor and focus are the ends of the selected boxes, or -1.
	anchor, focus int
	tapping       tapping
}

// stamp tells one state of the chart from all others.
type stamp int

type snapshot struct {
	chart     Chart
	stamp     stamp
	recording int
	focus     int
	// cursor is the step that was next to be tapped.
	cursor int
}

// newEditor starts from what the library holds.
func newEditor(subject *Subject) *Editor {
	e := &Editor{Subject: subject, Chart: subject.chart(), anchor: -1, focus: -1}
	e.saved = e.snapshot()
	e.Moved(0)
	return e
}

func (e *Editor) snapshot() snapshot {
	return snapshot{e.Chart, e.now, e.Recording, e.focus, e.tapping.cursor}
}

// Unsaved reports whether the chart differs from the library's.
func (e *Editor) Unsaved() bool { return e.now != e.saved.stamp }

// Edition changes whenever the chart does.
func (e *Editor) Edition() int { return int(e.now) }

// CanUndo reports whether there is a change to undo.
func (e *Editor) CanUndo() bool { return len(e.past) > 0 }

// CanRedo reports whether a change has been undone.
func (e *Editor) CanRedo() bool { return len(e.future) > 0 }

// Undo takes back the last change, and goes to where it was made.
func (e *Editor) Undo() error { return e.replay(&e.past, &e.future, "there is nothing to undo") }

// Redo makes again the change that was last undone.
func (e *Editor) Redo() error { return e.replay(&e.future, &e.past, "there is nothing to redo") }

func (e *Editor) replay(from, to *[]snapshot, nothing string) error {
	if len(*from) == 0 {
		return errors.New(nothing)
	}
	then, now := (*from)[len(*from)-1], e.snapshot()
	if now.recording != then.recording {
		now.recording, now.cursor = then.recording, then.cursor
	}
	*from, *to = (*from)[:len(*from)-1], append(*to, now)
	then.chart.LastNew = e.Chart.LastNew // a number that has been saved is never given out again
	e.Chart, e.now, e.Recording, e.anchor, e.focus = then.chart, then.stamp, then.recording, then.focus, then.focus
	e.tapping.aim(min(then.cursor, len(e.Take())))
	return nil
}

func (e *Editor) commit(c Chart) {
	if reflect.DeepEqual(c, e.Chart) {
		return
	}
	e.past, e.future = append(e.past, e.snapshot()), nil
	e.stamps++
	e.Chart, e.now = c, e.stamps
	e.anchor, e.focus = min(e.anchor, len(c.Boxes)-1), min(e.focus, len(c.Boxes)-1)
	e.tapping.cursor, e.tapping.tapped, e.tapping.chosen = min(e.tapping.cursor, len(e.Take())), -1, -1
}

// editBoxes changes the boxes, and brings the bars, sections and takes into line.
func (e *Editor) editBoxes(change func(c *Chart)) {
	was, c := &e.Chart, e.Chart
	c.Boxes, c.Bars, c.Parts = slices.Clone(c.Boxes), slices.Clone(c.Bars), slices.Clone(c.Parts)
	change(&c)
	c.settle()
	if !slices.EqualFunc(was.Bars, c.Bars, func(a, b Bar) bool { return a.Node == b.Node }) {
		c.trimParts(was)
		e.reroute(&c, func(take Take) []Node { return c.followBars(was, take) })
	}
	e.commit(c)
}

// editBars changes signs or numbers. A finished take keeps its way, and the others follow the new signs.
func (e *Editor) editBars(change func(bars []Bar)) {
	was, c := &e.Chart, e.Chart
	c.Bars = slices.Clone(c.Bars)
	change(c.Bars)
	number(c.Bars)
	e.reroute(&c, func(take Take) []Node {
		route := take.route()
		if d, explained := was.explain(route); explained && !take.finished() {
			route, _ = c.unfold(d)
		}
		return route
	})
	e.commit(c)
}

func (e *Editor) reroute(c *Chart, route func(Take) []Node) {
	c.Takes = maps.Clone(c.Takes)
	for _, recording := range e.Recordings {
		take := c.Takes[recording.ID]
		if next := route(take); !slices.Equal(next, take.route()) || take.Count(catalog.Filled) > 0 {
			c.Takes[recording.ID] = c.filled(take.rerouted(next), recording.Run.Len())
		}
	}
}

// followBars gives a route through this chart's bars that is like a take's through another's. A
// take that has times keeps every pass through the bars that stay, even if a sign has gone.
func (c *Chart) followBars(was *Chart, take Take) []Node {
	patched := c.patch(was, take.route())
	d, explained := was.explain(take.route())
	if !explained && take.Begun() {
		return patched
	}
	// A sign moves to another bar when its own is split.
	before, after := was.jumping(), c.jumping()
	moved := departures{}
	for j, unusual := range d {
		if len(before) == len(after) {
			if j.From = after[slices.Index(before, j.From)]; j.After != 0 {
				j.After = after[slices.Index(before, j.After)]
			}
		}
		moved[j] = unusual
	}
	unfolded, _ := c.unfold(moved)
	known := was.indexes()
	old := func(route []Node) []Node {
		return slices.DeleteFunc(slices.Clone(route), func(bar Node) bool { _, is := known[bar]; return !is })
	}
	if take.Begun() && !slices.Equal(old(unfolded), old(patched)) {
		return patched
	}
	return unfolded
}

// patch takes the bars that have gone out of a route, and puts each new one after the bar before it.
func (c *Chart) patch(was *Chart, route []Node) []Node {
	old, now := was.indexes(), c.indexes()
	var next []Node
	takeNew := func(i int) {
		for ; i < len(c.Bars); i++ {
			if _, isOld := old[c.Bars[i].Node]; isOld {
				return
			}
			next = append(next, c.Bars[i].Node)
		}
	}
	takeNew(0)
	for _, bar := range route {
		if i, stays := now[bar]; stays {
			next = append(next, bar)
			takeNew(i + 1)
		}
	}
	return next
}

// jumping lists the bars from which playing can go back.
func (c *Chart) jumping() (bars []Node) {
	for _, bar := range c.Bars {
		if bar.Signs.Repeats > 0 || bar.Signs.DaCapo || bar.Signs.DalSegno {
			bars = append(bars, bar.Node)
		}
	}
	return bars
}

// Take gives that of the chosen recording.
func (e *Editor) Take() Take { return e.Chart.Takes[e.Recordings[e.Recording].ID] }

func (e *Editor) length() Offset { return e.Recordings[e.Recording].Run.Len() }

// withTake gives the chart with another take of the chosen recording, filled in.
func (e *Editor) withTake(take Take) Chart {
	c := e.Chart
	c.Takes = maps.Clone(c.Takes)
	c.Takes[e.Recordings[e.Recording].ID] = c.filled(take, e.length())
	return c
}
