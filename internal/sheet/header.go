package sheet

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// Field is what a column holds.
type Field int

// The fields of every table. A format numbers its own from Further.
const (
	Start Field = iota
	End
	Duration
	Label
	Further
)

// Names has the headings of each field, the likeliest first.
type Names map[Field][]string

// common is added after a format's own names.
var common = Names{
	Start:    {"start", "begin", "beginning", "onset", "from", "time", "timestamp", "position", "offset", "seconds"},
	End:      {"end", "stop", "finish", "to", "offset"},
	Duration: {"duration", "length"},
	Label:    {"label", "name", "title", "section", "segment", "text", "marker", "value"},
}

var (
	millisecondWords = strings.Fields("ms msec millis milliseconds")
	// fillers add nothing to a heading such as "Segment start time (s)".
	fillers = append(strings.Fields("time segment section region in s sec secs seconds m mm ss h hh mmm"), millisecondWords...)
)

type column struct {
	index   int
	heading string
	// name is the heading without fillers.
	name         string
	milliseconds bool
}

// Header says which column holds each field.
type Header struct {
	columns map[Field]column
	unused  []column
	width   int
}

func words(heading string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range heading {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		previous = r
		spaced.WriteRune(unicode.ToLower(r))
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

func newColumn(index int, heading string) column {
	c, all := column{index: index, heading: strings.TrimSpace(heading)}, words(strings.Replace(heading, "min:s", "m:s", 1))
	for _, word := range all {
		c.milliseconds = c.milliseconds || slices.Contains(millisecondWords, word)
		if !slices.Contains(fillers, word) {
			c.name += word
		}
	}
	if c.name == "" && len(all) > 0 {
		c.name = all[0]
	} else if c.name != "time" {
		c.name = strings.TrimSuffix(c.name, "time")
	}
	return c
}

// ParseHeader finds the fields among headings.
func ParseHeader(cells []string, names Names) *Header {
	h := &Header{columns: map[Field]column{}, width: len(cells)}
	for i, cell := range cells {
		h.unused = append(h.unused, newColumn(i, cell))
	}
	for f := range Further + Field(len(names)) {
		for _, name := range slices.Concat(names[f], common[f]) {
			if at := slices.IndexFunc(h.unused, func(c column) bool { return c.name == name }); at >= 0 {
				h.columns[f] = h.unused[at]
				h.unused = slices.Delete(h.unused, at, at+1)
				break
			}
		}
	}
	return h
}

// Has reports whether a column holds the field.
func (h *Header) Has(f Field) bool {
	_, has := h.columns[f]
	return has
}

// Cell gives a row's cell for a field, or nothing if it has none.
func (h *Header) Cell(cells []string, f Field) string {
	if c, has := h.columns[f]; has && c.index < len(cells) {
		return cells[c.index]
	}
	return ""
}

// CheckWidth refuses a row with something beyond the last column.
func (h *Header) CheckWidth(cells []string) error {
	if !blank(cells[min(h.width, len(cells)):]) {
		return fmt.Errorf("the row has %d cells for %d columns; a cell that holds the separator needs quotation marks", len(cells), h.width)
	}
	return nil
}

// Used gives the headings that are understood, in the order of their fields.
func (h *Header) Used() (headings []string) {
	for _, f := range slices.Sorted(maps.Keys(h.columns)) {
		headings = append(headings, h.columns[f].heading)
	}
	return headings
}

// Lost gives the headings that are not understood, and have something below them.
func (h *Header) Lost(rows []Row) (headings []string) {
	for _, c := range h.unused {
		if slices.ContainsFunc(rows, func(r Row) bool { return c.index < len(r.Cells) && !blank(r.Cells[c.index:][:1]) }) {
			headings = append(headings, c.heading)
		}
	}
	return headings
}
