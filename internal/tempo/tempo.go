// Package tempo compares how fast performances of a work go, bar by bar.
package tempo

import (
	"slices"
	"sort"

	"reprise/internal/catalog"
	"reprise/internal/follow"
)

// Chart is performances on one axis of bars as played.
type Chart struct {
	Columns []Column
	// Curves has one for each performance, in order.
	Curves []Curve
}

// Column is one pass through a bar, which some of the performances may leave out.
type Column struct {
	Bar    *catalog.Section
	Within []*catalog.Section
	// Pass counts from 1.
	Pass int
}

// Curve is one performance.
type Curve struct {
	// Points has one for each column, or none if the performance has no bars bound.
	Points []Point
	// played has the columns that are, in order.
	played []int
}

// Point is a performance's bar in a column.
type Point struct {
	Kind       Kind
	Begin, End follow.Offset
	// Tempo is in bars a minute, and 0 unless the Kind is Measured.
	Tempo float64
}

// Kind says what is known of a bar's tempo.
type Kind int

const (
	// Skipped is a bar that the performance does not play on this pass.
	Skipped Kind = iota
	// Measured is a bar whose length gives its tempo.
	Measured
	// Partial is a pickup, or the bar that makes room for one.
	Partial
	// Final is the last bar before a silence, which has no downbeat to end on.
	Final
)

// New charts performances, each given as its bars.
func New(performances ...[]follow.Bar) *Chart {
	slots := commonAxis(performances)
	c := &Chart{Columns: make([]Column, len(slots)), Curves: make([]Curve, len(performances))}
	passes := map[catalog.NodeID]int{}
	for i, s := range slots {
		passes[s.ID]++
		c.Columns[i] = Column{s.Section, s.Within, passes[s.ID]}
		for _, performance := range s.playedBy {
			c.Curves[performance].played = append(c.Curves[performance].played, i)
		}
	}
	for i, points := range measure(performances) {
		if curve := &c.Curves[i]; len(points) > 0 {
			earliest(slots, curve.played)
			curve.Points = make([]Point, len(slots))
			for bar, column := range curve.played {
				curve.Points[column] = points[bar]
			}
		}
	}
	return c
}

// Place gives where a moment lies on the axis, on which column n runs from n to n+1.
func (c Curve) Place(at follow.Offset) (float64, bool) {
	next := sort.Search(len(c.played), func(i int) bool { return c.Points[c.played[i]].Begin > at })
	if next == 0 {
		return 0, false
	}
	column := c.played[next-1]
	p := c.Points[column]
	return float64(column) + min(float64(at-p.Begin)/float64(max(p.End-p.Begin, 1)), 0.999), true
}

// Start gives where a performance plays a column's bar: on that pass, or else on the nearest that it takes.
func (c *Chart) Start(curve, column int) (at follow.Offset, ok bool) {
	nearest := len(c.Columns)
	for _, played := range c.Curves[curve].played {
		if distance := max(played-column, column-played); c.Columns[played].Bar == c.Columns[column].Bar && distance < nearest {
			nearest, at, ok = distance, c.Curves[curve].Points[played].Begin, true
		}
	}
	return at, ok
}

// Span is the columns [From, To).
type Span struct{ From, To int }

// Part is a run of columns within one section.
type Part struct {
	*catalog.Section
	Span
}

// Parts gives the runs of the sections at a depth, 0 for the outermost. Bars that lie less deep count with their innermost section.
func (c *Chart) Parts(depth int) (parts []Part) {
	for i, column := range c.Columns {
		if len(column.Within) == 0 {
			continue
		}
		section := column.Within[min(depth, len(column.Within)-1)]
		if last := len(parts) - 1; last >= 0 && parts[last].Section == section && parts[last].To == i {
			parts[last].To++
		} else {
			parts = append(parts, Part{section, Span{i, i + 1}})
		}
	}
	return parts
}

// Range gives the tempos to make room for in a span. It leaves out a lone bar that lies far from
// all the rest, such as one with a fermata, which would flatten the curves. It is 0, 0 if none is measured.
func (c *Chart) Range(span Span) (low, high float64) {
	const leeway = 1.35
	var all, steady []float64
	for _, curve := range c.Curves {
		first := len(all)
		for i := span.From; i < min(span.To, len(curve.Points)); i++ {
			if p := curve.Points[i]; p.Kind == Measured {
				if all = append(all, p.Tempo); len(all)-first >= 3 {
					steady = append(steady, median(all[len(all)-3:]))
				}
			}
		}
	}
	switch {
	case len(all) == 0:
		return 0, 0
	case len(steady) == 0:
		steady = all
	}
	return max(slices.Min(all), slices.Min(steady)/leeway), min(slices.Max(all), slices.Max(steady)*leeway)
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}
