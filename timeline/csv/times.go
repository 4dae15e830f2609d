package csv

import (
	"fmt"
	"regexp"
	"strings"

	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

var (
	// twoWays is a number such as 1,250, whose mark may stand before decimals or thousands.
	twoWays  = regexp.MustCompile(`^[1-9]\d{0,2}([.,])\d{3}$`)
	decimals = regexp.MustCompile(`([.,])\d+$`)
)

// timeReader reads the cells of one file, and knows which decimal marks it surely uses.
type timeReader struct {
	header *header
	marks  map[string]bool
}

func newTimeReader(h *header, rows []row) timeReader {
	r := timeReader{h, map[string]bool{}}
	for _, row := range rows {
		for _, f := range []field{startField, endField, durationField} {
			cell := strings.TrimSpace(h.cell(row.cells, f))
			if mark := decimals.FindStringSubmatch(cell); mark != nil && !twoWays.MatchString(cell) {
				r.marks[mark[1]] = true
			}
		}
	}
	return r
}

func (r timeReader) read(cells []string, f field) (timeline.Offset, error) {
	cell, c := strings.TrimSpace(r.header.cell(cells, f)), r.header.columns[f]
	if cell == "" {
		return 0, fmt.Errorf("the column “%s” has no time", c.heading)
	}
	if mark := twoWays.FindStringSubmatch(cell); mark != nil && !r.marks[mark[1]] && (len(r.marks) > 0 || c.milliseconds) {
		return 0, fmt.Errorf("“%s” may have decimals or thousands; save the times without a thousands separator", cell)
	}
	if number, ok := foreign.ParseNumber(cell); ok && c.milliseconds {
		return foreign.Seconds(number / 1000)
	}
	return foreign.ParseTime(cell)
}

// span gives the times of a row. Without an end or a duration, it is a point.
func (r timeReader) span(cells []string) (span timeline.Bubble, err error) {
	if span.Start, err = r.read(cells, startField); err != nil {
		return span, err
	}
	has := func(f field) bool { return strings.TrimSpace(r.header.cell(cells, f)) != "" }
	switch span.End = span.Start; {
	case has(endField):
		span.End, err = r.read(cells, endField)
	case has(durationField):
		span.End, err = r.read(cells, durationField)
		span.End += span.Start
	}
	return span, err
}
