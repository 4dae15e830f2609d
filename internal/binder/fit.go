package binder

import (
	"math"
	"slices"

	"reprise/internal/catalog"
)

// fitting holds some steps that were heard, in order, against a route.
type fitting struct {
	heard, take Take
	pairs       []pair
	distances   []float64
	// pace is the length of a typical bar, or 0 if fewer than two were heard.
	pace   float64
	length Offset
}

func (c *Chart) newFitting(heard Take, route []Node, length Offset) fitting {
	f := fitting{heard: heard, take: newTake(route), length: length}
	f.pairs, f.distances = pairs(heard.nodes(), f.take.nodes()), c.distances(f.take)
	var paces []float64
	for k := 1; k < len(f.pairs); k++ {
		time, bars := f.gap(k)
		paces = append(paces, time/bars)
	}
	if slices.Sort(paces); len(paces) > 0 {
		f.pace = paces[len(paces)/2]
	}
	return f
}

// gap gives the time and the bars before a pair, or after the last.
func (f fitting) gap(k int) (time, bars float64) {
	time, bars = float64(f.length), f.distances[len(f.distances)-1]
	if k < len(f.pairs) {
		time, bars = float64(f.heard[f.pairs[k].a].At), f.distances[f.pairs[k].b]
	}
	if k > 0 {
		time, bars = time-float64(f.heard[f.pairs[k-1].a].At), bars-f.distances[f.pairs[k-1].b]
	}
	return max(time, 1), bars
}

// cost grows with each step that has no place, and with each gap that has too much or too little time.
func (f fitting) cost() float64 {
	const unplaced, spareAtAnEnd = 3, 0.2
	cost := 1 + unplaced*float64(len(f.heard)-len(f.pairs))
	for k := 0; k <= len(f.pairs) && f.pace > 0; k++ {
		time, bars := f.gap(k)
		spare := math.Log((time + f.pace) / ((bars + 1) * f.pace))
		if spare > 0 && (k == 0 || k == len(f.pairs)) {
			spare *= spareAtAnEnd
		}
		cost += math.Abs(spare)
	}
	return cost
}

// fit makes a take of some steps that were heard. It follows the signs where it can: bars
// that were not heard get the timing unheard, unless there is no time for them, as at a cut.
// A stray step is dropped, but several together are a passage that the signs do not show.
func (c *Chart) fit(heard Take, length Offset, unheard catalog.Timing) Take {
	const passage, hurried = 3, 0.6
	_, route := c.cheapest(func(route []Node) float64 { return c.newFitting(heard, route, length).cost() })
	f := c.newFitting(heard, route, length)
	var take Take
	var missed []int
	from := pair{}
	for k, to := range append(slices.Clone(f.pairs), pair{len(heard), len(f.take)}) {
		switch time, bars := f.gap(k); {
		case to.a-from.a >= passage:
			take = append(take, heard[from.a:to.a]...)
		case time >= hurried*f.pace*bars || bars < 1:
			for _, step := range f.take[from.b:to.b] {
				missed, take = append(missed, len(take)), append(take, step)
			}
		}
		if k < len(f.pairs) {
			take = append(take, heard[to.a])
		}
		from = pair{to.a + 1, to.b + 1}
	}
	if len(take) == 0 || take[len(take)-1].Bar != End {
		take = append(take, Step{Bar: End, Timing: catalog.Filled})
	}
	take = c.filled(take, length)
	for _, i := range missed {
		if take[i].Bar != End {
			take[i].Timing = unheard
		}
	}
	return take
}

// orderly sorts steps by time, and drops any that lies outside the recording or on the
// heels of another. It keeps End only as the last.
func orderly(steps Take, length Offset) (kept Take) {
	steps = slices.Clone(steps)
	slices.SortStableFunc(steps, func(a, b Step) int { return int(a.At - b.At) })
	for i, step := range steps {
		if step.Bar == End {
			step.At = min(step.At, length)
		}
		within := step.At >= 0 && (step.At < length && step.Bar != End || step.Bar == End && i == len(steps)-1)
		if within && (len(kept) == 0 || step.At >= kept[len(kept)-1].At+shortest) {
			kept = append(kept, step)
		}
	}
	return kept
}
