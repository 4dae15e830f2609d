// Package csv reads and writes timelines as spreadsheets: a header that names the
// columns, then a row for each bubble or point.
package csv

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"

	"reprise/internal/clock"
	"reprise/internal/sheet"
	"reprise/internal/textfile"
	"reprise/internal/timetext"
	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

const (
	noteField = sheet.Further + iota
	levelField
	colorField
	kindField
	overlapField
)

var names = sheet.Names{
	noteField:    {"note", "notes", "annotation", "comment", "comments", "description", "summary"},
	levelField:   {"level"},
	colorField:   {"color", "colour"},
	kindField:    {"kind"},
	overlapField: {"overlap"},
}

// Recognises reports whether the start of a file looks like a table of times, and whether it has a header.
func Recognises(start string) (table, headed bool) {
	layout, found := sheet.FindLayout(start, names)
	return found, layout.HeaderLine > 0
}

// Read makes a timeline of a table, whose cells commas, semicolons or tabs divide.
// A row with no end becomes a marker. The warnings name the columns that were left out.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	text, err := textfile.Read(r)
	if err != nil {
		return nil, nil, err
	}
	layout, found := sheet.FindLayout(text, names)
	if !found {
		return nil, nil, errors.New("no row names the columns, as in start,end,label")
	}
	rows, err := layout.Rows(text)
	if err != nil {
		return nil, nil, err
	}
	reader := reader{header: layout.Header}
	if layout.HeaderLine == 0 {
		reader.Warn("no row names the columns, so they were taken to be %s", quoted(layout.Header.Used()))
	}
	if err := reader.read(rows); err != nil {
		return nil, nil, err
	}
	if t, warnings, err = reader.Timeline(); err == nil {
		reader.placeTimepoints(t)
	}
	return t, warnings, err
}

func quoted(headings []string) string { return "“" + strings.Join(headings, "”, “") + "”" }

type reader struct {
	foreign.Draft
	header     *sheet.Header
	timepoints []timeline.Point
}

func (r *reader) read(rows []sheet.Row) error {
	times := sheet.NewTimeReader(r.header, rows)
	for _, row := range rows {
		if err := r.readRow(row.Cells, times); err != nil {
			return textfile.Errorf(row.Line, "%v", err)
		}
	}
	if lost := r.header.Lost(rows); len(lost) > 0 {
		r.Warn("these columns were left out: %s", quoted(lost))
	}
	return nil
}

func (r *reader) readRow(cells []string, times sheet.TimeReader) error {
	if err := r.header.CheckWidth(cells); err != nil {
		return err
	}
	start, end, err := times.Span(cells)
	if err != nil {
		return err
	}
	span := timeline.Bubble{Start: clock.Offset[timeline.Offset](start), End: clock.Offset[timeline.Offset](end)}
	cell := func(f sheet.Field) string { return sheet.Unguard(r.header.Cell(cells, f)) }
	span.Label, span.Note = cell(sheet.Label), timeline.PlainNote(cell(noteField))
	if strings.EqualFold(cell(kindField), timepointKind) && span.Start == span.End {
		overlap := slices.Contains([]string{"yes", "true", "1", "x"}, strings.ToLower(cell(overlapField)))
		r.timepoints = append(r.timepoints, timeline.Point{Offset: span.Start, Label: span.Label, Note: span.Note, Overlap: overlap})
		r.Length = max(r.Length, span.Start)
		return nil
	}
	if level, ok := timetext.ParseNumber(cell(levelField)); ok {
		span.Level = timeline.Level(min(max(level, 0), 1000))
	}
	r.Paint(&span, cell(colorField))
	return r.Add(span)
}

// placeTimepoints makes a marker of one that no bubble starts or ends at.
func (r *reader) placeTimepoints(t *timeline.Timeline) {
	for _, p := range r.timepoints {
		if i, found := t.FindTimepoint(p.Offset); found && t.Timepoints[i] == (timeline.Point{Offset: p.Offset}) {
			t.Timepoints[i] = p
		} else {
			t.Markers = append(t.Markers, timeline.Point{Offset: p.Offset, Label: p.Label, Note: p.Note})
		}
	}
	slices.SortStableFunc(t.Markers, func(a, b timeline.Point) int { return cmp.Compare(a.Offset, b.Offset) })
}
