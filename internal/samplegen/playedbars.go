package main

import (
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/timeline"
)

const sixteenthsInABar = 6

// playedBars places moments of the score in a recording.
type playedBars struct {
	starts map[string][]timeline.Offset // rising, by the bar's label
	// usual is the median length of a bar. One that ends a phrase is longer, but mostly
	// at its end, so going by its own length would put an upbeat after its attack.
	usual timeline.Offset
}

func newPlayedBars(work *catalog.Work, in *catalog.Instantiation) playedBars {
	labels := map[catalog.NodeID]string{}
	for s := range work.Structure.All() {
		if s.Type == catalog.Measure {
			labels[s.ID] = s.Label
		}
	}
	bars := playedBars{starts: map[string][]timeline.Offset{}}
	var lengths []timeline.Offset
	for _, b := range in.Bindings {
		if label, isBar := labels[b.Node]; isBar {
			bars.starts[label] = append(bars.starts[label], timeline.Offset(b.Interval.Begin))
			lengths = append(lengths, timeline.Offset(b.Interval.End-b.Interval.Begin))
		}
	}
	slices.Sort(lengths)
	bars.usual = lengths[len(lengths)/2]
	return bars
}

// next gives the first time that a moment is played after an offset.
func (p playedBars) next(m moment, after timeline.Offset) (timeline.Offset, error) {
	for _, start := range p.starts[m.bar] {
		if at := start + p.usual*timeline.Offset(m.sixteenths)/sixteenthsInABar; at > after {
			return at, nil
		}
	}
	return 0, fmt.Errorf("bar %s is not played after %v", m.bar, after)
}
