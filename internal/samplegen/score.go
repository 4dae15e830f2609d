package main

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"reprise/internal/catalog"
)

// regionMargin is the room above and below the staves, in staff spaces.
const regionMargin = 3

// bar is a written bar and its place in the engraving.
type bar struct {
	label      string
	start, end tick
	page       int
	region     catalog.Region
}

// score is a piece as written, with tied notes joined.
type score struct {
	bars            []bar
	notes           []note
	dynamics, pedal []mark
}

func newScore(f *facts) (*score, error) {
	if len(f.systems) == 0 || len(f.bars) == 0 {
		return nil, errors.New("no music was reported: the score must include house.ily")
	}
	s := &score{notes: joinTies(f.notes), dynamics: f.dynamics, pedal: f.pedal}
	end := f.systems[len(f.systems)-1].End
	for i, m := range f.bars {
		// LilyPond opens one more bar at the final barline.
		if m.At == end {
			break
		}
		b := bar{label: m.Text, start: m.At, end: end}
		if i+1 < len(f.bars) {
			b.end = f.bars[i+1].At
		}
		if err := b.place(f); err != nil {
			return nil, err
		}
		s.bars = append(s.bars, b)
	}
	return s, nil
}

func (b *bar) place(f *facts) error {
	i := slices.IndexFunc(f.systems, func(s system) bool { return s.Start <= b.start && b.end <= s.End })
	if i < 0 {
		return fmt.Errorf("bar %s does not lie within one system", b.label)
	}
	sys := f.systems[i]
	edges := map[tick]float64{sys.Start: sys.Left, sys.End: sys.Right}
	for _, line := range f.barlines {
		if sys.Start < line.At && line.At < sys.End {
			edges[line.At] = line.X
		}
	}
	left, hasLeft := edges[b.start]
	right, hasRight := edges[b.end]
	if !hasLeft || !hasRight {
		return fmt.Errorf("bar %s lacks a barline", b.label)
	}
	left, right = roundFraction(left), roundFraction(right)
	margin := regionMargin * sys.StaffSpace
	b.page = sys.Page
	b.region = catalog.Region{
		X: left, Width: roundFraction(right - left),
		Y: roundFraction(sys.Top - margin), Height: roundFraction(sys.Bottom - sys.Top + 2*margin),
	}
	return nil
}

// roundFraction drops digits that are finer than a pixel.
func roundFraction(x float64) float64 { return math.Round(x*1e4) / 1e4 }

func joinTies(notes []note) []note {
	var joined []note
	for _, n := range notes {
		i := slices.IndexFunc(joined, func(held note) bool {
			return held.Tied && held.Key == n.Key && held.Hand == n.Hand && held.At+held.Length == n.At
		})
		if i < 0 {
			joined = append(joined, n)
			continue
		}
		joined[i].Length += n.Length
		joined[i].Tied = n.Tied
	}
	return joined
}
