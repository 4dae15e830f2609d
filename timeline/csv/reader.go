package csv

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"reprise/internal/textfile"
	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// Recognises reports whether the start of a file looks like a table of times, and whether it has a header.
func Recognises(start string) (table, headed bool) {
	layout, found := findLayout(start)
	return found, layout.headerLine > 0
}

// Read makes a timeline of a table, whose cells commas, semicolons or tabs divide.
// A row with no end becomes a marker. The warnings name the columns that were left out.
func Read(r io.Reader) (t *timeline.Timeline, warnings []string, err error) {
	text, err := textfile.Read(r)
	if err != nil {
		return nil, nil, err
	}
	layout, found := findLayout(text)
	if !found {
		return nil, nil, errors.New("no row names the columns, as in start,end,label")
	}
	// What stands above the header need not be well-formed, but keeps its lines.
	above := max(layout.headerLine-1, 0)
	rows, err := readRows(strings.Repeat("\n", above)+strings.SplitN(text, "\n", above+1)[above], layout.separator, false)
	if err != nil {
		return nil, nil, err
	}
	reader := reader{header: layout.header}
	if layout.headerLine == 0 {
		reader.Warn("no row names the columns, so they were taken to be %s", headingsOf(layout.header.columns[:]))
	} else if len(rows) > 0 {
		headings := rows[0].cells
		rows = slices.DeleteFunc(rows, func(r row) bool { return slices.Equal(r.cells, headings) })
	}
	if err := reader.read(rows); err != nil {
		return nil, nil, err
	}
	if t, warnings, err = reader.Timeline(); err == nil {
		reader.placeTimepoints(t)
	}
	return t, warnings, err
}

func headingsOf(columns []*column) string {
	var headings []string
	for _, c := range columns {
		if c != nil {
			headings = append(headings, "“"+c.heading+"”")
		}
	}
	return strings.Join(headings, ", ")
}

type reader struct {
	foreign.Draft
	header     *header
	timepoints []timeline.Point
}

func (r *reader) read(rows []row) error {
	times := newTimeReader(r.header, rows)
	for _, row := range rows {
		if foreign.IsComment(row.cells[0]) && !foreign.IsTime(r.header.cell(row.cells, startField)) {
			continue
		}
		if err := r.readRow(row.cells, times); err != nil {
			return textfile.Errorf(row.line, "%v", err)
		}
	}
	var lost []*column
	for _, c := range r.header.unused {
		if slices.ContainsFunc(rows, func(r row) bool { return c.index < len(r.cells) && !blank(r.cells[c.index:][:1]) }) {
			lost = append(lost, &c)
		}
	}
	if len(lost) > 0 {
		r.Warn("these columns were left out: %s", headingsOf(lost))
	}
	return nil
}

func (r *reader) readRow(cells []string, times timeReader) error {
	if !blank(cells[min(r.header.width, len(cells)):]) {
		return fmt.Errorf("the row has %d cells for %d columns; a cell that holds the separator needs quotation marks", len(cells), r.header.width)
	}
	span, err := times.span(cells)
	if err != nil {
		return err
	}
	cell := func(f field) string { return unguard(r.header.cell(cells, f)) }
	span.Label, span.Note = cell(labelField), timeline.PlainNote(cell(noteField))
	if strings.EqualFold(cell(kindField), timepointKind) && span.Start == span.End {
		overlap := slices.Contains([]string{"yes", "true", "1", "x"}, strings.ToLower(cell(overlapField)))
		r.timepoints = append(r.timepoints, timeline.Point{Offset: span.Start, Label: span.Label, Note: span.Note, Overlap: overlap})
		r.Length = max(r.Length, span.Start)
		return nil
	}
	if level, ok := foreign.ParseNumber(cell(levelField)); ok {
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
