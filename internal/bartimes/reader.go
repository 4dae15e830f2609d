package bartimes

import (
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"reprise/internal/clock"
	"reprise/internal/sheet"
	"reprise/internal/textfile"
	"reprise/internal/timetext"
)

const beatField = sheet.Further

var names = sheet.Names{
	sheet.Label: {"bar", "bars", "barnumber", "barno", "measure", "measurenumber", "measureno", "takt", "mesure", "m", "mm", "number", "no"},
	beatField:   {"beat", "beatnumber", "beatinbar"},
}

// entry is a row of a file: a bar, or one beat of it.
type entry struct {
	Bar
	line int
	beat string
}

// Read gives the bars of a file in the order played, and tells its format by its content:
// Audacity's labels, a spreadsheet, a list of times, or a list of beats, of which it keeps
// the downbeats. A label such as "m. 12" is given as "12".
func Read(r io.Reader) ([]Bar, error) {
	text, _, err := textfile.ReadIn(r, "")
	if err != nil {
		return nil, err
	}
	header, rows, err := table(text)
	if err != nil {
		return nil, err
	}
	entries, err := readEntries(header, rows)
	if err != nil {
		return nil, err
	}
	if len(entries) == 0 {
		return nil, errors.New("it holds no bar times; a line holds a time in seconds, or a bar, its start and its end")
	}
	if entries, err = downbeats(entries); err != nil {
		return nil, err
	}
	return inOrder(entries)
}

func table(text string) (*sheet.Header, []sheet.Row, error) {
	layout, found := sheet.FindLayout(text, names)
	if !found || layout.HeaderLine == 0 {
		return guessTable(text)
	}
	rows, err := layout.Rows(text)
	return layout.Header, rows, err
}

// summary labels a row that a spreadsheet has added up.
var summary = regexp.MustCompile(`(?i)^(?:(?:grand )?total|sum|average|mean):?$`)

func readEntries(header *sheet.Header, rows []sheet.Row) (entries []entry, err error) {
	times := sheet.NewTimeReader(header, rows)
	for _, row := range rows {
		cell := func(f sheet.Field) string { return sheet.Unguard(header.Cell(row.Cells, f)) }
		// A dash is what alignment prints for a passage that is not played.
		if start := cell(sheet.Start); start == "-" || start == "" && cell(sheet.End) == "" && cell(sheet.Label) != "" {
			continue
		}
		if summary.MatchString(cell(sheet.Label)) {
			continue
		}
		e := entry{line: row.Line, beat: cell(beatField)}
		e.Label = number(cell(sheet.Label))
		if err = header.CheckWidth(row.Cells); err == nil {
			e.Begin, e.End, err = times.Span(row.Cells)
		}
		switch {
		case err != nil:
			return nil, textfile.Errorf(row.Line, "%v", err)
		case e.End < e.Begin:
			return nil, textfile.Errorf(row.Line, "the end, %s, is before the start, %s", clock.Exact(e.End), clock.Exact(e.Begin))
		case e.End == e.Begin:
			e.End = 0
		}
		entries = append(entries, e)
	}
	return entries, nil
}

var spelledOut = regexp.MustCompile(`(?i)^(?:(?:mm?|bar|measure|meas|takt|t)\.?[\s\x{A0}]*)?(\d+[a-z]?)(?:[.,]0+)?$`)

// number takes off a word for "bar", and the decimals that a spreadsheet may have added.
func number(label string) string {
	if parts := spelledOut.FindStringSubmatch(label); parts != nil {
		return parts[1]
	}
	return label
}

// beatMark may be followed by a metre and a key.
var beatMark = regexp.MustCompile(`(?i)^(?:(db)|b|bR)(?:,|$)`)

// downbeats leaves a list of bars as it is.
func downbeats(entries []entry) (bars []entry, err error) {
	marked := !slices.ContainsFunc(entries, func(e entry) bool { return !beatMark.MatchString(e.Label) })
	if marked || slices.ContainsFunc(entries, func(e entry) bool { return e.Label == "db" || strings.HasPrefix(e.Label, "db,") }) {
		return markedDownbeats(entries)
	}
	for i, e := range entries {
		if i > 0 && e.Label == entries[i-1].Label && laterBeat(e.beat, entries[i-1].beat) {
			bars[len(bars)-1].End = e.End
		} else {
			bars = append(bars, e)
		}
	}
	return bars, nil
}

func laterBeat(beat, before string) bool {
	a, okA := timetext.ParseNumber(beat)
	b, okB := timetext.ParseNumber(before)
	return okA && okB && a > b
}

func markedDownbeats(entries []entry) (bars []entry, err error) {
	for _, e := range entries {
		mark := beatMark.FindStringSubmatch(e.Label)
		if mark == nil {
			return nil, textfile.Errorf(e.line, "“%.40s” marks neither a downbeat (db) nor a beat (b)", e.Label)
		}
		if mark[1] != "" {
			bars = append(bars, entry{Bar: Bar{Begin: e.Begin}, line: e.line})
		}
	}
	if len(bars) == 0 {
		return nil, errors.New("it lists beats, but none is marked db as a downbeat")
	}
	return bars, nil
}

// inOrder sorts only bars that have numbers. Without them, a time out of order is a slip.
func inOrder(entries []entry) ([]Bar, error) {
	if !slices.ContainsFunc(entries, func(e entry) bool { return e.Label == "" }) {
		slices.SortStableFunc(entries, func(a, b entry) int { return cmp.Compare(a.Begin, b.Begin) })
	}
	bars := make([]Bar, len(entries))
	for i, e := range entries {
		if bars[i] = e.Bar; i > 0 && e.Begin <= entries[i-1].Begin {
			return nil, textfile.Errorf(e.line, "the bar starts at %s, no later than the one on line %d", clock.Exact(e.Begin), entries[i-1].line)
		}
	}
	return bars, nil
}
