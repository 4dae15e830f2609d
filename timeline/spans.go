package timeline

import (
	"cmp"
	"fmt"
	"slices"
)

const (
	// maxSpanDepth keeps a tree within the nesting that a file may have.
	maxSpanDepth = 190
	// maxSpanWarnings keeps a file of overlapping labels from giving a wall of text.
	maxSpanWarnings = 20
)

// FromSpans makes a valid timeline of spans in any order, and gives a warning for
// each that it could not keep as it was.
//
// A span inside another joins its group; of equal spans the higher, or else the
// earlier, holds the other. Gaps become unlabelled bubbles, and a span of no length
// a marker. A span that crosses the end of another becomes a marker at either end.
// Edges a few milliseconds apart count as one, unless a span runs between them.
//
// A span's Level is kept if it is above all that the span holds, and 0 leaves it
// to be worked out. A length of 0 means up to the last span or marker. Otherwise
// what lies beyond the length is cut off.
func FromSpans(title string, media Media, length Offset, spans []Bubble, markers []Point) (*Timeline, []string) {
	if length <= 0 {
		length = lastEdge(spans, markers)
	}
	b := spanBuilder{t: New(title, media, length)}
	for _, marker := range markers {
		b.mark(marker)
	}
	spans = b.clip(spans)
	snapSpans(spans, length)
	slices.SortStableFunc(spans, func(a, b Bubble) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End), cmp.Compare(b.Level, a.Level))
	})
	b.t.Bubbles, b.t.Timepoints, b.spans = make([]Bubble, 0, len(spans)), []Point{{}}, spans
	b.fill(Bubble{End: length}, 0)
	slices.SortStableFunc(b.t.Markers, func(a, b Point) int { return cmp.Compare(a.Offset, b.Offset) })
	b.t.adoptLevelColors()
	if more := len(b.warnings) - maxSpanWarnings; more > 1 {
		b.warnings = append(b.warnings[:maxSpanWarnings], fmt.Sprintf("%d more spans or markers had such faults", more))
	}
	return b.t, b.warnings
}

func lastEdge(spans []Bubble, markers []Point) Offset {
	var last Offset
	for _, span := range spans {
		last = max(last, span.Start, span.End)
	}
	for _, marker := range markers {
		last = max(last, marker.Offset)
	}
	return cmp.Or(last, 1000) // a timeline cannot be empty
}

type spanBuilder struct {
	t *Timeline
	// spans are those still to be placed, each before what it holds.
	spans    []Bubble
	warnings []string
}

func (b *spanBuilder) warn(span Bubble, format string, args ...any) {
	b.warnings = append(b.warnings, describeSpan(span)+" "+fmt.Sprintf(format, args...))
}

func describeSpan(span Bubble) string {
	place := span.Start.String()
	if span.End != span.Start {
		place += "–" + span.End.String()
	}
	if span.Label == "" {
		return "the unlabelled span at " + place
	}
	return fmt.Sprintf("“%s” at %s", span.Label, place)
}

func (b *spanBuilder) mark(marker Point) {
	if marker.Offset < -spanRounding || marker.Offset-spanRounding > b.t.Length() {
		b.warn(Bubble{Start: marker.Offset, End: marker.Offset, Label: marker.Label}, "lies outside the timeline, and was left out")
		return
	}
	marker.Offset = min(max(marker.Offset, 0), b.t.Length())
	b.t.Markers = append(b.t.Markers, marker)
}

// clip gives a copy of the spans that have some length within the timeline.
func (b *spanBuilder) clip(spans []Bubble) []Bubble {
	kept, length := make([]Bubble, 0, len(spans)), b.t.Length()
	for _, span := range spans {
		if span.End < span.Start {
			b.warn(span, "ends before it starts, and was turned round")
			span.Start, span.End = span.End, span.Start
		}
		switch {
		case span.Start == span.End:
			b.mark(Point{Offset: span.Start, Label: span.Label, Note: span.Note})
			continue
		case span.End <= 0 || span.Start >= length:
			b.warn(span, "lies outside the timeline, and was left out")
			continue
		case span.Start < -spanRounding || span.End-spanRounding > length:
			b.warn(span, "reaches outside the timeline, and was cut short")
		}
		span.Start, span.End = max(span.Start, 0), min(span.End, length)
		kept = append(kept, span)
	}
	return kept
}

// fill adds what a group holds, and gives the highest level of that, or 0 if it
// is a leaf. The root, at depth 0, is never a leaf.
func (b *spanBuilder) fill(group Bubble, depth int) (top Level) {
	at := group.Start
	for len(b.spans) > 0 && b.spans[0].Start < group.End {
		span := b.spans[0]
		b.spans = b.spans[1:]
		switch {
		case span.End > group.End:
			b.keepAsMarkers(span, "crosses "+describeSpan(group))
		case depth == maxSpanDepth:
			b.keepAsMarkers(span, fmt.Sprintf("is nested deeper than the limit of %d", maxSpanDepth))
		default:
			b.addGap(at, span.Start)
			top, at = max(top, b.add(span, depth+1)), span.End
		}
	}
	if top > 0 || depth == 0 {
		b.addGap(at, group.End)
	}
	return top
}

func (b *spanBuilder) add(span Bubble, depth int) Level {
	i := len(b.t.Bubbles)
	b.t.Bubbles = append(b.t.Bubbles, span)
	lowest := b.fill(span, depth) + 1
	if lowest == 1 {
		b.t.Timepoints = append(b.t.Timepoints, Point{Offset: span.End})
	}
	if span.Level < lowest || span.Level > maxSpanDepth {
		span.Level = lowest
	}
	span.Raised = span.Raised || span.Level > lowest
	b.t.Bubbles[i] = span
	return span.Level
}

func (b *spanBuilder) addGap(start, end Offset) {
	if start < end {
		b.t.Bubbles = append(b.t.Bubbles, Bubble{Start: start, End: end, Level: 1})
		b.t.Timepoints = append(b.t.Timepoints, Point{Offset: end})
	}
}

func (b *spanBuilder) keepAsMarkers(span Bubble, why string) {
	b.warn(span, "%s, and was kept as two markers", why)
	end := "(end)"
	if span.Label != "" {
		end = span.Label + " " + end
	}
	b.t.Markers = append(b.t.Markers, Point{Offset: span.Start, Label: span.Label, Note: span.Note}, Point{Offset: span.End, Label: end})
}
