package binder

import (
	"slices"
	"sort"

	"reprise/internal/catalog"
)

// Step is one pass through a bar.
type Step struct {
	Bar    Node
	At     Offset
	Timing catalog.Timing
}

// Known reports whether the step was tapped or found, and not filled in.
func (s Step) Known() bool { return s.Timing != catalog.Filled }

// Take is a recording's way through the bars, and then End. Once it has Begun, its times only rise.
type Take []Step

// shortest is the least that a tapped bar may last, so that a bouncing key places no two.
const shortest Offset = 60

func newTake(route []Node) Take {
	take := make(Take, 0, len(route)+1)
	for _, bar := range append(slices.Clone(route), End) {
		take = append(take, Step{Bar: bar, Timing: catalog.Filled})
	}
	return take
}

func (t Take) nodes() []Node {
	nodes := make([]Node, len(t))
	for i, step := range t {
		nodes[i] = step.Bar
	}
	return nodes
}

func (t Take) route() []Node {
	return slices.DeleteFunc(t.nodes(), func(n Node) bool { return n == End })
}

// Begun reports whether any time is known.
func (t Take) Begun() bool { return slices.ContainsFunc(t, Step.Known) }

// lastKnown gives -1 if none is.
func (t Take) lastKnown() int {
	i := len(t) - 1
	for i >= 0 && !t[i].Known() {
		i--
	}
	return i
}

func (t Take) finished() bool { return t.Begun() && t.lastKnown() >= len(t)-2 }

// Count counts the bars with a timing.
func (t Take) Count(timing catalog.Timing) (count int) {
	for _, step := range t {
		if step.Bar != End && step.Timing == timing {
			count++
		}
	}
	return count
}

// Sounding gives the last step that begins by a moment, or -1.
func (t Take) Sounding(at Offset) int {
	if !t.Begun() {
		return -1
	}
	return sort.Search(len(t), func(i int) bool { return t[i].At > at }) - 1
}

// nearest gives the step that begins nearest to a moment.
func (t Take) nearest(at Offset) int {
	i := t.Sounding(at)
	if i < 0 || i+1 < len(t) && t[i+1].At-at < at-t[i].At {
		return i + 1
	}
	return i
}

// rerouted keeps the times of the passes that another route shares.
func (t Take) rerouted(route []Node) Take {
	other := newTake(route)
	for _, p := range pairs(t.nodes(), other.nodes()) {
		other[p.b] = t[p.a]
	}
	return other
}

// placed sets the time of a step, and forgets the times that this contradicts.
func (t Take) placed(i int, at Offset) Take {
	t = slices.Clone(t)
	for j := range t {
		if j < i && t[j].At > at-shortest || j > i && t[j].At < at+shortest {
			t[j].Timing = catalog.Filled
		}
	}
	t[i].At, t[i].Timing = at, catalog.Placed
	return t
}

// distances gives how many bars' worth of music comes before each step. The
// length of a pickup is not known, and is taken as a third of the bar that it completes.
func (c *Chart) distances(t Take) []float64 {
	const pickup = 1.0 / 3
	isPickup := map[Node]bool{}
	for _, bar := range c.Bars {
		isPickup[bar.Node] = bar.Signs.Pickup
	}
	distances := make([]float64, len(t))
	for i := 1; i < len(t); i++ {
		switch distances[i] = distances[i-1]; {
		case isPickup[t[i-1].Bar]:
			distances[i] += pickup
		case isPickup[t[i].Bar]:
			distances[i] += 1 - pickup
		default:
			distances[i]++
		}
	}
	return distances
}

// filled spreads the steps that are not known evenly between those that are. Beyond
// those it keeps the tempo of the nearest few, as far as the recording has room.
func (c *Chart) filled(t Take, length Offset) Take {
	const few = 4
	t = slices.Clone(t)
	var known []int
	for i := range t {
		if t[i].Known() {
			known = append(known, i)
		}
	}
	if len(known) == 0 {
		return newTake(t.route())
	}
	d := c.distances(t)
	spread := func(anchor, from, to int, pace float64) {
		for i := from; i < to; i++ {
			t[i].At = t[anchor].At + Offset(pace*(d[i]-d[anchor]))
		}
	}
	pace := func(a, b int) float64 { return float64(t[b].At-t[a].At) / (d[b] - d[a]) }
	for k := 1; k < len(known); k++ {
		spread(known[k-1], known[k-1]+1, known[k], pace(known[k-1], known[k]))
	}
	first, last := known[0], known[len(known)-1]
	before, after := float64(t[first].At)/d[first], float64(length-t[last].At)/(d[len(t)-1]-d[last])
	if first < last {
		before = min(before, pace(first, known[min(few, len(known)-1)]))
		after = min(after, pace(known[max(len(known)-1-few, 0)], last))
	} else if last < len(t)-1 {
		before = min(before, after)
	}
	spread(first, 0, first, before)
	spread(last, last+1, len(t), after)
	return t
}
