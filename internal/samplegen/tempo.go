package main

import (
	"math"
	"time"
)

const (
	leadIn = 300 * time.Millisecond
	// ritardandoBars counts the closing bars over which every performance slows.
	ritardandoBars = 3
)

// timing maps a performance, with its repeats written out, to the clock.
type timing struct {
	// starts holds the played tick at which each bar of the order starts, then the end.
	starts []tick
	// clock holds the time of each played tick.
	clock []time.Duration
	// arch rises from 0 to 1 and falls again through each phrase, by played tick.
	arch []float64
}

func newTiming(f *form, r reading) (*timing, error) {
	t := &timing{starts: []tick{0}}
	for i, index := range f.order {
		t.starts = append(t.starts, t.starts[i]+f.bars[index].end-f.bars[index].start)
	}
	end := t.starts[len(f.order)]
	t.arch = make([]float64, end)
	// stretch is the length of each tick, relative to the reading's tempo.
	stretch := make([]float64, end)
	for _, phrase := range f.phrases {
		for _, p := range f.passes(phrase) {
			t.shapePhrase(stretch, t.starts[p.from], t.starts[p.to], r)
		}
	}
	for _, change := range r.changes {
		first, last, err := f.resolve(change.span)
		if err != nil {
			return nil, err
		}
		for _, p := range f.passes(node{first: first, last: last}) {
			scale(stretch[t.starts[p.from]:t.starts[p.to]], func(x float64) float64 {
				return 1 / (change.from + (change.to-change.from)*x)
			})
		}
	}
	closing := t.starts[max(0, len(f.order)-ritardandoBars)]
	scale(stretch[closing:], func(x float64) float64 { return 1 + r.ritardando*x*x })

	tickLength := float64(time.Minute) / r.tempo / float64(quarter)
	t.clock = append(t.clock, leadIn)
	for i, s := range stretch {
		t.clock = append(t.clock, t.clock[i]+time.Duration(s*tickLength))
	}
	return t, nil
}

// shapePhrase eases into a phrase, moves through its middle, and gives more
// time to its close than to its opening, as players do.
func (t *timing) shapePhrase(stretch []float64, from, to tick, r reading) {
	const peak, opening = 0.55, 0.6
	for at := from; at < to; at++ {
		x := float64(at-from) / float64(to-from)
		distance, weight := (x-peak)/(1-peak), 1.0
		if x < peak {
			distance, weight = (peak-x)/peak, opening
		}
		t.arch[at] = 1 - distance*distance
		stretch[at] = 1 + r.rubato*(weight*math.Pow(distance, 2.5)-0.2)
		if at >= to-eighth {
			stretch[at] *= 1 + r.breath
		}
	}
}

// scale multiplies each value by a function of how far along it is, from 0 to 1.
func scale(values []float64, by func(x float64) float64) {
	for i := range values {
		values[i] *= by(float64(i) / float64(len(values)))
	}
}

// at gives the time of a played tick, or of the end if that comes first.
func (t *timing) at(played tick) time.Duration {
	return t.clock[min(int(played), len(t.clock)-1)].Round(time.Millisecond)
}
