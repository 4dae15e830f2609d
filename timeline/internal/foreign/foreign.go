// Package foreign has what the readers and writers of other programs' formats share.
package foreign

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"reprise/timeline"
)

// Draft is what a reader has found so far.
type Draft struct {
	Title string
	Media timeline.Media
	// Length is the recording's, if the file gives it. Anything later extends it.
	Length   timeline.Offset
	Spans    []timeline.Bubble
	Markers  []timeline.Point
	Warnings []string
}

// Warn adds a warning.
func (d *Draft) Warn(format string, args ...any) {
	d.Warnings = append(d.Warnings, fmt.Sprintf(format, args...))
}

// Add adds a span, which is a point if it has no length.
func (d *Draft) Add(span timeline.Bubble) error {
	if span.End < span.Start {
		return fmt.Errorf("the end, %s, is before the start, %s", span.End, span.Start)
	}
	d.Spans = append(d.Spans, span)
	return nil
}

// Timeline makes the timeline, and gives all the warnings.
func (d *Draft) Timeline() (*timeline.Timeline, []string, error) {
	if d.Length == 0 && len(d.Spans)+len(d.Markers) == 0 {
		return nil, nil, errors.New("it holds no spans or points to make a timeline of")
	}
	last := timeline.Offset(0)
	for _, span := range d.Spans {
		last = max(last, span.End)
	}
	for _, marker := range d.Markers {
		last = max(last, marker.Offset)
	}
	t, warnings := timeline.FromSpans(d.Title, d.Media, max(d.Length, last), d.Spans, d.Markers)
	return t, append(d.Warnings, warnings...), nil
}

// Points gives the markers, and the timepoints that say something, for a format with one kind of point.
func Points(t *timeline.Timeline) (points []timeline.Point, warnings []string) {
	for _, p := range t.Timepoints {
		if p.Label != "" || p.Note.Text() != "" {
			points = append(points, p)
		}
	}
	if len(points) > 0 {
		warnings = append(warnings, "timepoints with a label or note were written as markers")
	}
	if slices.ContainsFunc(t.Timepoints, func(p timeline.Point) bool { return p.Overlap }) {
		warnings = append(warnings, "phrase overlaps were left out")
	}
	points = append(points, t.Markers...)
	slices.SortStableFunc(points, func(a, b timeline.Point) int { return cmp.Compare(a.Offset, b.Offset) })
	return points, warnings
}

// OffsetWarning is for a format that cannot say where in the recording a timeline starts.
func OffsetWarning(t *timeline.Timeline) []string {
	if t.Media.Offset == 0 {
		return nil
	}
	return []string{fmt.Sprintf("times count from the start of the timeline, which is %s into the recording", timeline.Offset(t.Media.Offset))}
}
