package sheet

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"reprise/internal/timetext"
)

var (
	// twoWays is a number such as 1,250, whose mark may stand before decimals or thousands.
	twoWays  = regexp.MustCompile(`^[1-9]\d{0,2}([.,])\d{3}$`)
	decimals = regexp.MustCompile(`([.,])\d+$`)
)

// TimeReader reads the cells of one file, and knows which decimal marks it surely uses.
type TimeReader struct {
	header *Header
	marks  map[string]bool
}

// NewTimeReader looks through all the rows first.
func NewTimeReader(h *Header, rows []Row) TimeReader {
	r := TimeReader{h, map[string]bool{}}
	for _, row := range rows {
		for _, f := range []Field{Start, End, Duration} {
			cell := strings.TrimSpace(h.Cell(row.Cells, f))
			if mark := decimals.FindStringSubmatch(cell); mark != nil && !twoWays.MatchString(cell) {
				r.marks[mark[1]] = true
			}
		}
	}
	return r
}

func (r TimeReader) read(cells []string, f Field) (time.Duration, error) {
	cell, c := strings.TrimSpace(r.header.Cell(cells, f)), r.header.columns[f]
	if cell == "" {
		return 0, fmt.Errorf("the column “%s” has no time", c.heading)
	}
	if mark := twoWays.FindStringSubmatch(cell); mark != nil && !r.marks[mark[1]] && (len(r.marks) > 0 || c.milliseconds) {
		return 0, fmt.Errorf("“%s” may have decimals or thousands; save the times without a thousands separator", cell)
	}
	if number, ok := timetext.ParseNumber(cell); ok && c.milliseconds {
		return timetext.Seconds(number / 1000)
	}
	return timetext.ParseTime(cell)
}

// Span gives the times of a row. Without an end or a duration, it is a point.
func (r TimeReader) Span(cells []string) (start, end time.Duration, err error) {
	if start, err = r.read(cells, Start); err != nil {
		return start, end, err
	}
	has := func(f Field) bool { return strings.TrimSpace(r.header.Cell(cells, f)) != "" }
	switch end = start; {
	case has(End):
		end, err = r.read(cells, End)
	case has(Duration):
		end, err = r.read(cells, Duration)
		end += start
	}
	return start, end, err
}
