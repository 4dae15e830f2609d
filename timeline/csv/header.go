package csv

import (
	"slices"
	"strings"
	"unicode"
)

// field is what a column holds.
type field int

const (
	unknownField field = iota
	startField
	endField
	durationField
	labelField
	noteField
	levelField
	colorField
	kindField
	overlapField
	fieldCount
)

// names has the headings of each field, the likeliest first.
var names = [fieldCount][]string{
	startField:    {"start", "begin", "beginning", "onset", "from", "time", "timestamp", "position", "offset", "seconds"},
	endField:      {"end", "stop", "finish", "to", "offset"},
	durationField: {"duration", "length"},
	labelField:    {"label", "name", "title", "section", "segment", "text", "marker", "value"},
	noteField:     {"note", "notes", "annotation", "comment", "comments", "description", "summary"},
	levelField:    {"level"},
	colorField:    {"color", "colour"},
	kindField:     {"kind"},
	overlapField:  {"overlap"},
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

// header has the column of each field, or nil.
type header struct {
	columns [fieldCount]*column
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

func parseHeader(cells []string) *header {
	h := &header{width: len(cells)}
	for i, cell := range cells {
		h.unused = append(h.unused, newColumn(i, cell))
	}
	for f, headings := range names {
		for _, name := range headings {
			if at := slices.IndexFunc(h.unused, func(c column) bool { return c.name == name }); at >= 0 {
				h.columns[f] = new(h.unused[at])
				h.unused = slices.Delete(h.unused, at, at+1)
				break
			}
		}
	}
	return h
}

// known counts the columns that are understood.
func (h *header) known() int { return h.width - len(h.unused) }

// cell gives a row's cell for a field, or nothing if it has none.
func (h *header) cell(cells []string, f field) string {
	if c := h.columns[f]; c != nil && c.index < len(cells) {
		return cells[c.index]
	}
	return ""
}
