package timelinesound

import (
	"cmp"
	"fmt"
	"slices"

	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/timeline"
)

// Part is a disc, a division or a track, and covers [Begin, End) of the recording.
type Part struct {
	Label string
	// Depth counts the parts that hold this one.
	Depth      int
	Begin, End timeline.MediaOffset
}

// Parts gives a library recording's contents in order, each part before those inside it. A file has none.
func (s *Sound) Parts() []Part {
	if s == nil {
		return nil
	}
	return slices.Clone(s.parts)
}

func containerParts(opened client.Opened) (parts []Part) {
	if opened.Container.Structure == nil {
		return nil
	}
	for _, item := range opened.Container.Structure.Items {
		d := disc{run: opened.Run}
		if item.Label == "" {
			parts = append(parts, d.parts(item.Parts, 0)...)
		} else {
			parts = append(parts, group(item.Label, 0, d.parts(item.Parts, 1))...)
		}
	}
	return parts
}

// disc numbers the tracks of one item.
type disc struct {
	run    catalog.Run[catalog.ContainerOffset]
	tracks int
}

func (d *disc) parts(from []catalog.Part, depth int) (parts []Part) {
	for _, part := range from {
		if part.Interval == nil {
			parts = append(parts, group(cmp.Or(part.Label, "Untitled"), depth, d.parts(part.Parts, depth+1))...)
		} else if begin, end, ok := placeIn(d.run, *part.Interval); ok {
			d.tracks++
			parts = append(parts, Part{cmp.Or(part.Label, fmt.Sprintf("Track %d", d.tracks)), depth, begin, end})
		}
	}
	return parts
}

// group puts a part over others, if there are any.
func group(label string, depth int, inside []Part) []Part {
	if len(inside) == 0 {
		return nil
	}
	over := Part{label, depth, inside[0].Begin, inside[0].End}
	for _, part := range inside {
		over.Begin, over.End = min(over.Begin, part.Begin), max(over.End, part.End)
	}
	return append([]Part{over}, inside...)
}

// trackSpans leaves out a group that holds everything, such as the only disc: it would add a level and say nothing.
func trackSpans(parts []Part) (spans []span) {
	if len(parts) > 1 && !slices.ContainsFunc(parts[1:], func(p Part) bool { return p.Depth == 0 }) {
		parts = parts[1:]
	}
	for _, part := range parts {
		spans = append(spans, span{part.Label, part.Begin, part.End})
	}
	return spans
}
