package bartimes

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"reprise/internal/sheet"
	"reprise/internal/textfile"
	"reprise/internal/timetext"
)

// guessTable tells the columns of a file without a header by what they hold.
func guessTable(text string) (*sheet.Header, []sheet.Row, error) {
	rows, err := divide(dataLines(text))
	if err != nil || len(rows) == 0 {
		return sheet.ParseHeader(nil, nil), nil, err
	}
	if all := rows[0]; len(rows) == 1 && len(all.Cells) > 3 && !slices.ContainsFunc(all.Cells, func(c string) bool { return !timetext.IsTime(c) }) {
		rows = nil // a list on one line
		for _, cell := range all.Cells {
			rows = append(rows, sheet.Row{Line: all.Line, Cells: []string{cell}})
		}
	}
	return sheet.ParseHeader(headings(rows), names), rows, nil
}

var (
	hasTime = regexp.MustCompile(`\d[.,:]\d|(?:^|[\t;,|])"?\s*\d+\s*"?(?:$|[\t;,|])|^\d+\s+\d`)
	// pointAfterComma is a cell and then a time, although it could be a number with thousands.
	pointAfterComma = regexp.MustCompile(`,.*\.`)
)

// dataLines gives each line as a row of one cell, from the first that has a time: above it is a title.
func dataLines(text string) (lines []sheet.Row) {
	for number, line := range timetext.DataLines(text) {
		line = strings.TrimRight(line, "\n")
		if strings.Trim(line, sheet.Separators+` "`) != "" && (len(lines) > 0 || hasTime.MatchString(line)) {
			lines = append(lines, sheet.Row{Line: number, Cells: []string{line}})
		}
	}
	return lines
}

// most forgives a few faulty rows, so that the error can name them.
func most(rows []sheet.Row, holds func(i int) bool) bool {
	count := 0
	for i := range rows {
		if holds(i) {
			count++
		}
	}
	return 2*count > len(rows)
}

// divide splits lines into cells, one line at a time, since Audacity does not quote its labels.
func divide(lines []sheet.Row) ([]sheet.Row, error) {
	sample := lines[:min(len(lines), 200)]
	text := func(i int) string { return lines[i].Cells[0] }
	if most(sample, func(i int) bool { return timetext.IsTime(text(i)) && !pointAfterComma.MatchString(text(i)) }) {
		return lines, checkDecimalCommas(sample)
	}
	separator := '\t'
	for _, candidate := range sheet.Separators + " " {
		if most(sample, func(i int) bool {
			return strings.ContainsRune(text(i), candidate) && slices.ContainsFunc(cells(text(i), candidate), timetext.IsTime)
		}) {
			separator = candidate
			break
		}
	}
	for i := range lines {
		lines[i].Cells = cells(text(i), separator)
	}
	return lines, nil
}

func cells(line string, separator rune) []string {
	if separator == ' ' {
		return spaced(line)
	}
	if strings.Contains(line, `"`) {
		if rows, err := sheet.ReadRows(line, separator); err == nil && len(rows) == 1 {
			return rows[0].Cells
		}
	}
	return strings.Split(line, string(separator))
}

// spaced keeps a word with what follows it, as in "m. 12".
func spaced(line string) (cells []string) {
	joins := false
	for word := range strings.FieldsSeq(line) {
		if joins {
			cells[len(cells)-1] += " " + word
		} else {
			cells = append(cells, word)
		}
		joins = !strings.ContainsAny(word, "0123456789")
	}
	return cells
}

// checkDecimalCommas refuses a list such as 1,0 2,3 3,6, which reads as well in two columns.
func checkDecimalCommas(lines []sheet.Row) error {
	var lastBar, lastTime int
	for i, line := range lines {
		left, right, _ := strings.Cut(strings.TrimSpace(line.Cells[0]), ",")
		bar, errBar := strconv.Atoi(left)
		seconds, errTime := strconv.Atoi(right)
		if errBar != nil || errTime != nil || len(lines) < 3 || i > 0 && (bar != lastBar+1 || seconds <= lastTime) {
			return nil
		}
		lastBar, lastTime = bar, seconds
	}
	if len(lines) == 0 {
		return nil
	}
	return textfile.Errorf(lines[0].Line, "“%s” may be one time, or a bar and its time; put a header such as bar,start above it", lines[0].Cells[0])
}

// columns looks at the cells of rows that have no header.
type columns []sheet.Row

func (c columns) cell(row, column int) string {
	if row < len(c) && column < len(c[row].Cells) {
		return strings.TrimSpace(c[row].Cells[column])
	}
	return ""
}

func (c columns) time(row, column int) (time.Duration, bool) {
	d, err := timetext.ParseTime(c.cell(row, column))
	return d, err == nil
}

func (c columns) timed(column int) bool {
	return most(c, func(i int) bool { return timetext.IsTime(c.cell(i, column)) })
}

// counts reports whether a column goes up in ones, as bar numbers do.
func (c columns) counts(column int) bool {
	return most(c, func(i int) bool {
		this, err := strconv.Atoi(c.cell(i, column))
		next, errNext := strconv.Atoi(c.cell(i+1, column))
		return err == nil && (errNext != nil || next == this+1)
	})
}

// spans reports whether the column after start holds ends: exactly, if they are the starts
// of the same or the next row, and otherwise anywhere short of the row after that.
func (c columns) spans(start int, exactly bool) bool {
	return most(c, func(i int) bool {
		begin, okBegin := c.time(i, start)
		end, okEnd := c.time(i, start+1)
		next, okNext := c.time(i+1, start)
		if exactly {
			return okBegin && okEnd && (end == begin || okNext && end == next)
		}
		return okBegin && okEnd && begin <= end && (!okNext || next < begin || end < next+(next-begin))
	})
}

func headings(rows []sheet.Row) (found []string) {
	c := columns(rows[:min(len(rows), 200)])
	if c.timed(1) && (!c.timed(0) || c.counts(0) && !c.spans(0, true)) {
		found = append(found, "bar")
	}
	start := len(found)
	found = append(found, "start")
	if c.spans(start, true) || c.spans(start, false) && !c.counts(start+1) {
		found = append(found, "end")
	}
	if start == 0 {
		found = append(found, "bar")
	}
	// Further columns are passed over, but only if they are no accident of one row.
	for most(c, func(i int) bool { return len(c[i].Cells) > len(found) }) && len(found) < 100 {
		found = append(found, "")
	}
	return found
}
