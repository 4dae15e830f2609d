package timeline

import (
	"maps"
	"slices"
)

// spanRounding is how far a time moves when it is written to a hundredth of a second.
const spanRounding = 5

// snapSpans makes one edge of those that differ only by rounding. No span loses all its length.
func snapSpans(spans []Bubble, length Offset) {
	// latestStart has, for every edge, the start of the shortest span that ends there, or -1.
	latestStart := map[Offset]Offset{0: -1}
	for _, span := range spans {
		latestStart[span.Start] = -1
	}
	latestStart[length] = 0
	for _, span := range spans {
		latestStart[span.End] = max(latestStart[span.End], span.Start)
	}
	snapped := make(map[Offset]Offset, len(latestStart))
	var first Offset // of the edges that are being made one
	for _, edge := range slices.Sorted(maps.Keys(latestStart)) {
		if edge-first > spanRounding || latestStart[edge] >= first {
			first = edge
		}
		snapped[edge] = first
	}
	snap := func(edge Offset) Offset {
		if snapped[edge] == snapped[length] {
			return length
		}
		return snapped[edge]
	}
	for i := range spans {
		spans[i].Start, spans[i].End = snap(spans[i].Start), snap(spans[i].End)
	}
}
