package sheet

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"reprise/internal/textfile"
	"reprise/internal/timetext"
)

// The header is looked for in so many rows and bytes, since a title may stand above it.
const (
	headerRows  = 30
	headerBytes = 64 << 10
)

// Separators has the comma late, since it may be a decimal one.
const Separators = "\t;,|"

// Row is a row that holds something.
type Row struct {
	Line  int
	Cells []string
}

// Layout is how a file is to be read.
type Layout struct {
	Separator rune
	Header    *Header
	// HeaderLine is 0 if the columns were told by their content.
	HeaderLine int
}

// Rows gives the rows below the header, without comments or the header again.
func (l Layout) Rows(text string) ([]Row, error) {
	// What stands above the header need not be well-formed, but keeps its lines.
	above := max(l.HeaderLine-1, 0)
	rows, err := ReadRows(strings.Repeat("\n", above)+strings.SplitN(text, "\n", above+1)[above], l.Separator)
	if err != nil || len(rows) == 0 {
		return nil, err
	}
	first := rows[0].Cells
	return slices.DeleteFunc(rows, func(r Row) bool {
		return l.HeaderLine > 0 && slices.Equal(r.Cells, first) || timetext.IsComment(r.Cells[0]) && !timetext.IsTime(l.Header.Cell(r.Cells, Start))
	}), nil
}

// ReadRows gives the rows that hold something.
func ReadRows(text string, separator rune) ([]Row, error) { return readRows(text, separator, false) }

func readRows(text string, separator rune, bareQuotes bool) (rows []Row, err error) {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace, reader.LazyQuotes = separator, -1, separator != '\t', bareQuotes
	for {
		cells, err := reader.Read()
		fault, isFault := errors.AsType[*csv.ParseError](err)
		switch {
		case errors.Is(err, io.EOF):
			return rows, nil
		case errors.Is(err, csv.ErrBareQuote): // as in a typed a"
			return readRows(text, separator, true)
		case isFault:
			return rows, textfile.Errorf(fault.StartLine, "a quoted cell does not end with a quotation mark before the next %q", separator)
		case err != nil:
			return rows, err
		}
		if line, _ := reader.FieldPos(0); !blank(cells) {
			rows = append(rows, Row{line, cells})
		}
	}
}

func blank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) != "" })
}

// FindLayout takes the separator and row that name the most columns, one of them the start.
// Failing that, it takes rows that begin with a time for a start, perhaps an end, and a label.
func FindLayout(text string, names Names) (best Layout, found bool) {
	var headless []Layout
	for _, separator := range Separators {
		rows, _ := readRows(text[:min(len(text), headerBytes)], separator, true) // reading it all will report a fault
		if len(rows) > 0 && len(rows[0].Cells) > 1 && timetext.IsTime(rows[0].Cells[0]) {
			headless = append(headless, Layout{Separator: separator, Header: guessHeader(rows[0].Cells)})
		}
		for i, candidate := range rows[:min(len(rows), headerRows)] {
			if slices.ContainsFunc(candidate.Cells, timetext.IsTime) { // data, though its label may be "start"
				continue
			}
			h := ParseHeader(candidate.Cells[:min(len(candidate.Cells), 1000)], names)
			if !h.Has(Start) || found && len(h.columns) <= len(best.Header.columns) {
				continue
			}
			if len(h.columns) > 1 || i+1 < len(rows) && timetext.IsTime(h.Cell(rows[i+1].Cells, Start)) {
				best, found = Layout{separator, h, candidate.Line}, true
			}
		}
	}
	if !found && len(headless) > 0 {
		return headless[0], true
	}
	return best, found
}

func guessHeader(cells []string) *Header {
	headings := []string{"start", "label"}
	if timetext.IsTime(cells[1]) {
		headings = []string{"start", "end", "label"}
	}
	return ParseHeader(headings, nil)
}
