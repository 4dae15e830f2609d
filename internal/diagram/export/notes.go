package export

import (
	"cmp"
	"slices"
	"strings"

	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/words"
	"reprise/timeline"
)

// entry is an item among the notes that follow a diagram.
type entry struct {
	kind diagram.Kind
	// End is, for a point, the next timepoint: its note holds until then.
	Start, End timeline.Offset
	Label      string
	note       timeline.Note
	// Depth counts the listed bubbles that hold it.
	Depth int
	fill  timeline.Color
}

func describe(t *timeline.Timeline, item diagram.Item) entry {
	if item.Kind == diagram.Bubble {
		b := t.Bubbles[item.Index]
		e := entry{kind: item.Kind, Start: b.Start, End: b.End, Label: strings.TrimSpace(b.Label), note: b.Note, fill: t.Fill(b)}
		if t.BlackAndWhite {
			e.fill = timeline.Color{R: 0xFF, G: 0xFF, B: 0xFF}
		}
		return e
	}
	points := t.Timepoints
	if item.Kind == diagram.Marker {
		points = t.Markers
	}
	p := points[item.Index]
	next, _ := t.FindTimepoint(min(p.Offset+1, t.Length()))
	return entry{kind: item.Kind, Start: p.Offset, End: t.Timepoints[next].Offset, Label: strings.TrimSpace(p.Label), note: p.Note}
}

// Kind names what the entry is about.
func (e entry) Kind() string {
	return [...]string{diagram.Bubble: "bubble", diagram.Timepoint: "timepoint", diagram.Marker: "marker"}[e.kind]
}

// Heading gives the label, or what stands for none.
func (e entry) Heading() string { return cmp.Or(e.Label, "Unlabelled "+e.Kind()) }

// Time gives the entry's place or stretch.
func (e entry) Time() string {
	start := clock.Format(clock.Duration(e.Start))
	if e.kind != diagram.Bubble {
		return start
	}
	return start + "–" + clock.Format(clock.Duration(e.End))
}

func (e entry) caption() string { return words.Line(e.Label, e.Time()) }

// entries lists, in order of time, what has a note or a label that was cut, each
// under the labelled bubbles that hold it.
func entries(t *timeline.Timeline, cut []diagram.Item) []entry {
	wasCut := map[diagram.Item]bool{}
	for _, item := range cut {
		wasCut[item] = true
	}
	type candidate struct {
		entry
		wanted bool
	}
	var all []candidate
	for kind, count := range [...]int{diagram.Bubble: len(t.Bubbles), diagram.Timepoint: len(t.Timepoints), diagram.Marker: len(t.Markers)} {
		for i := range count {
			item := diagram.Item{Kind: diagram.Kind(kind), Index: i}
			e := describe(t, item)
			wanted := wasCut[item] || e.note != "" && e.note.Text() != ""
			if wanted || e.kind == diagram.Bubble && e.Label != "" && !t.IsLeaf(i) {
				all = append(all, candidate{e, wanted})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(a.Start, b.Start) })

	var list, open []entry
	listed := 0 // of the open bubbles
	for _, c := range all {
		for len(open) > 0 && open[len(open)-1].End <= c.Start {
			open = open[:len(open)-1]
		}
		listed, c.Depth = min(listed, len(open)), len(open)
		if c.wanted {
			list = append(append(list, open[listed:]...), c.entry)
		}
		if c.kind == diagram.Bubble {
			open = append(open, c.entry)
		}
		if c.wanted {
			listed = len(open)
		}
	}
	return list
}

// deepestIndent keeps the notes of a deep tree on the page.
const deepestIndent = 6

// Indent gives the entry's steps from the margin.
func (e entry) Indent() int { return min(e.Depth, deepestIndent) }
