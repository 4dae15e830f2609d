package export

import (
	"cmp"
	"context"

	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/timeline"
)

// The size of a printed row, in the diagram's units.
const (
	rowWidth  = 1080
	rowHeight = 560
)

const (
	// longestRow is as much time as a row takes, if there are bubbles enough to fill more rows.
	longestRow   = 8 * 60_000
	fewestLeaves = 6
	mostRows     = 200
)

// printedRows breaks the timeline into rows on one scale of time, as few as show its labels.
func (j *job) printedRows(ctx context.Context) []*diagram.Scene {
	leaves := len(j.Timepoints) - 1
	count := min(max(min(int((j.Length()+longestRow-1)/longestRow), leaves/fewestLeaves), 1), mostRows)
	// More rows than this would spend paper on a few long labels, which the notes give anyway.
	limit := min(max(count, (leaves+len(j.Markers))/8+1), mostRows, int(j.Length()))
	crossings := crossings(j.Timeline)
	var best []*diagram.Scene
	bestCost := 0
	for ; ; count = min(max(count+1, count*3/2), limit) {
		rows, flawed := j.layRows(breaks(j.Timeline, crossings, count)), 0
		for _, row := range rows {
			flawed += flaws(row)
		}
		if cost := flawed + count; best == nil || cost < bestCost {
			best, bestCost = rows, cost
		}
		if flawed == 0 || count >= limit || ctx.Err() != nil {
			return best
		}
	}
}

func (j *job) layRows(breaks []timeline.Offset) []*diagram.Scene {
	var longest timeline.Offset
	for i := range breaks[1:] {
		longest = max(longest, breaks[i+1]-breaks[i])
	}
	rows := make([]*diagram.Scene, len(breaks)-1)
	for i := range rows {
		share := float64(breaks[i+1]-breaks[i]) / float64(longest)
		rows[i] = diagram.Lay(j.Timeline, diagram.View{
			Width: 2*diagram.Margin + share*(rowWidth-2*diagram.Margin), Height: rowHeight, Still: true,
			From: clock.Duration(breaks[i]), To: clock.Duration(breaks[i+1]),
		})
	}
	return rows
}

// crossings gives, for each timepoint, how many bubbles a break there would cut.
func crossings(t *timeline.Timeline) []int {
	counts := make([]int, len(t.Timepoints))
	for _, b := range t.Bubbles {
		first, _ := t.FindTimepoint(b.Start)
		last, _ := t.FindTimepoint(b.End)
		counts[first+1]++
		counts[last]--
	}
	for i := range counts[1:] {
		counts[i+1] += counts[i]
	}
	return counts
}

// breaks gives the ends of up to count rows, from 0 to the length. Each is the
// greatest boundary that is near an even share of what remains.
func breaks(t *timeline.Timeline, crossings []int, count int) []timeline.Offset {
	ends := []timeline.Offset{0}
	for left := timeline.Offset(count); left > 1; left-- {
		from := ends[len(ends)-1]
		even := (t.Length() - from) / left
		ideal, leeway := from+even, even*3/10
		distance := func(i int) timeline.Offset { return max(t.Timepoints[i].Offset-ideal, ideal-t.Timepoints[i].Offset) }
		end, best := ideal, -1
		for i, _ := t.FindTimepoint(ideal - leeway); t.Timepoints[i].Offset <= ideal+leeway; i++ {
			if best < 0 || cmp.Or(cmp.Compare(crossings[i], crossings[best]), cmp.Compare(distance(i), distance(best))) < 0 {
				end, best = t.Timepoints[i].Offset, i
			}
		}
		if end > from {
			ends = append(ends, end)
		}
	}
	return append(ends, t.Length())
}
