// Package audacity reads and writes Audacity's label files: a start, an end and
// a label on each line, between tabs.
package audacity

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"reprise/internal/clock"
	"reprise/internal/timetext"
	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

func split(line string) (start, end, label string) {
	start, rest, _ := strings.Cut(strings.TrimSpace(line), "\t")
	end, label, _ = strings.Cut(strings.TrimSpace(rest), "\t")
	return start, end, label
}

// Recognises reports whether the start of a file looks like Audacity's labels.
func Recognises(start string) bool {
	labels, others := foreign.CountLabels(start, split)
	return labels > 0 && others == 0
}

// Read makes a timeline of labels. One with no length becomes a marker.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	return foreign.ReadLabels(r, split)
}

// Write writes a label for each bubble, groups before what they hold, and for each
// marker. The warnings say what labels cannot hold.
func Write(w io.Writer, t *timeline.Timeline) (warnings []string, err error) {
	points, warnings := foreign.Points(t)
	spans := slices.Clone(t.Bubbles)
	for _, p := range points {
		spans = append(spans, timeline.Bubble{Start: p.Offset, End: p.Offset, Label: p.Label, Note: p.Note})
	}
	slices.SortStableFunc(spans, func(a, b timeline.Bubble) int { return cmp.Compare(a.Start, b.Start) })
	var file strings.Builder
	for _, span := range spans {
		file.WriteString(timetext.AudacityLine(clock.Duration(span.Start), clock.Duration(span.End), span.Label))
	}
	if slices.ContainsFunc(spans, func(b timeline.Bubble) bool { return b.Note != "" || b.OwnColor }) {
		warnings = append(warnings, "Audacity's labels have no notes or colours, so those were left out")
	}
	_, err = io.WriteString(w, file.String())
	return append(warnings, foreign.OffsetWarning(t)...), err
}
