package csv

import (
	"encoding/csv"
	"errors"
	"io"
	"slices"
	"strings"

	"reprise/internal/textfile"
	"reprise/timeline/internal/foreign"
)

// The header is looked for in so many rows and bytes, since a title may stand above it.
const (
	headerRows  = 30
	headerBytes = 64 << 10
)

type row struct {
	line  int
	cells []string
}

// layout is how a file is to be read.
type layout struct {
	separator rune
	header    *header
	// headerLine is 0 if the columns were told by their content.
	headerLine int
}

// readRows gives the rows that hold something.
func readRows(text string, separator rune, bareQuotes bool) (rows []row, err error) {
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
			rows = append(rows, row{line, cells})
		}
	}
}

func blank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return strings.TrimSpace(cell) != "" })
}

// findLayout takes the separator and row that name the most columns, one of them the start.
func findLayout(text string) (best layout, found bool) {
	var headless []layout
	for _, separator := range "\t;,|" { // the comma late, since it may be a decimal one
		rows, _ := readRows(text[:min(len(text), headerBytes)], separator, true) // reading it all will report a fault
		if len(rows) > 0 && len(rows[0].cells) > 1 && foreign.IsTime(rows[0].cells[0]) {
			headless = append(headless, layout{separator: separator, header: guessHeader(rows[0].cells)})
		}
		for i, candidate := range rows[:min(len(rows), headerRows)] {
			if slices.ContainsFunc(candidate.cells, foreign.IsTime) { // data, though its label may be "start"
				continue
			}
			h := parseHeader(candidate.cells[:min(len(candidate.cells), 1000)])
			if h.columns[startField] == nil || found && h.known() <= best.header.known() {
				continue
			}
			if h.known() > 1 || i+1 < len(rows) && foreign.IsTime(h.cell(rows[i+1].cells, startField)) {
				best, found = layout{separator, h, candidate.line}, true
			}
		}
	}
	if !found && len(headless) > 0 {
		return headless[0], true
	}
	return best, found
}

func guessHeader(cells []string) *header {
	headings := []string{"start", "label"}
	if foreign.IsTime(cells[1]) {
		headings = []string{"start", "end", "label"}
	}
	return parseHeader(headings)
}
