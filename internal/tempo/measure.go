package tempo

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"reprise/internal/catalog"
	"reprise/internal/follow"
)

const (
	// short is the share of its neighbours' length below which a bar may be incomplete.
	// Three beats of four must count.
	short = 0.82
	// neighbours is how many bars on either side say how long a whole one is.
	neighbours = 4
	// pause is the least gap between two bars that is a silence, and not rounding.
	pause follow.Offset = 100
)

// measure gives a point for each bar of each performance. Metres are not catalogued, so a
// bar counts as incomplete if it stands where those do, and is short on the whole.
func measure(performances [][]follow.Bar) [][]Point {
	shares, seams := map[catalog.NodeID][]float64{}, map[catalog.NodeID]bool{}
	for _, bars := range performances {
		for i, bar := range bars {
			if !isFinal(bars, i) {
				shares[bar.ID] = append(shares[bar.ID], length(bar)/usualLength(bars, i))
			}
			seams[bar.ID] = seams[bar.ID] || isSeam(bars, i) || isSeam(bars, i+1)
		}
	}
	points := make([][]Point, len(performances))
	for p, bars := range performances {
		for i, bar := range bars {
			point := Point{Kind: Measured, Begin: bar.Begin, End: bar.End}
			switch {
			case isFinal(bars, i):
				point.Kind = Final
			case bar.Label == "0" || seams[bar.ID] && median(shares[bar.ID]) < short:
				point.Kind = Partial
			default:
				point.Tempo = 60_000 / length(bar)
			}
			points[p] = append(points[p], point)
		}
		completePickups(bars, points[p])
		joinHalves(bars, points[p])
	}
	return points
}

func length(bar follow.Bar) float64 { return float64(max(bar.End-bar.Begin, 1)) }

func isFinal(bars []follow.Bar, i int) bool {
	if i+1 == len(bars) || bars[i+1].Begin-bars[i].End >= pause {
		return true
	}
	// A movement's last bar may have been bound right up to the next movement, whose numbers start again.
	next := bars[i+1]
	return next.Order > bars[i].Order && !slices.Equal(next.Within, bars[i].Within) && (next.Label == "0" || next.Label == "1") && bars[i].Label != "0"
}

// isSeam reports whether the barline before a bar is one that may fall within a bar of the
// metre: at the start, a jump or a new section, or between two bars with one number.
func isSeam(bars []follow.Bar, i int) bool {
	if i == 0 || i == len(bars) {
		return true
	}
	a, b := bars[i-1], bars[i]
	return b.Order != a.Order+1 || !slices.Equal(a.Within, b.Within) || number(a.Label) == number(b.Label) || number(a.Label) != a.Label || number(b.Label) != b.Label
}

// number gives "12" for "12a".
func number(label string) string {
	return strings.TrimRightFunc(label, func(r rune) bool { return !unicode.IsDigit(r) })
}

// usualLength takes the quicker side, so that the first bar of a faster section is not short.
func usualLength(bars []follow.Bar, i int) float64 {
	usual := math.Inf(1)
	for _, step := range []int{-1, 1} {
		var lengths []float64
		for j := i + step; j >= 0 && j < len(bars) && len(lengths) < neighbours && !isFinal(bars, j); j += step {
			lengths = append(lengths, length(bars[j]))
		}
		switch { // the next bar may be the other part of this one
		case len(lengths) > 2:
			usual = min(usual, median(lengths))
		case len(lengths) == 2:
			usual = min(usual, slices.Max(lengths))
		}
	}
	if math.IsInf(usual, 1) {
		return length(bars[i])
	}
	return usual
}

// completePickups marks the bar before each pickup as incomplete, since it must be, although
// the slowing at the end of a phrase may have made it as long as a whole one.
func completePickups(bars []follow.Bar, points []Point) {
	const longestPickup = 0.6
	for i := 1; i+1 < len(bars); i++ {
		before, bar := bars[i-1], bars[i]
		opens := bar.Order != before.Order+1 || !slices.Equal(before.Within, bar.Within) || number(before.Label) == number(bar.Label)
		alone := points[i-1].Kind == Measured && points[i].Kind == Partial && points[i+1].Kind != Partial
		if opens && alone && (bar.Label == "0" || length(bar) < longestPickup*usualLength(bars, i)) {
			points[i-1].Kind, points[i-1].Tempo = Partial, 0
		}
	}
}

// joinHalves gives two parts that make up one bar the tempo of that bar.
func joinHalves(bars []follow.Bar, points []Point) {
	const tolerance = 1.4
	for i := 0; i+1 < len(bars); i++ {
		if points[i].Kind != Partial || points[i+1].Kind != Partial {
			continue
		}
		whole := length(bars[i]) + length(bars[i+1])
		if share := whole / usualLength(bars, i); share > short && share < tolerance {
			for j := i; j <= i+1; j++ {
				points[j].Kind, points[j].Tempo = Measured, 60_000/whole
			}
		}
	}
}
