package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"

	"reprise/internal/sheet"
	"reprise/internal/textfile"
	"reprise/internal/timetext"
)

// lacking stands for a time that a recording lacks. It is read too, so that one run can feed another.
const lacking = "-"

type listedTime struct {
	at      time.Duration
	lacking bool
}

func readTimesFile(path string) (times []listedTime, warnings []string, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = file.Close() }()
	text, err := textfile.Read(file)
	if err == nil {
		times, warnings, err = parseTimes(text)
	}
	if err == nil && len(times) == 0 {
		err = errors.New("it holds no times; put one on each line, in seconds")
	}
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	return times, warnings, nil
}

// parseTimes reads the column that a header names as the time or start, and otherwise the first.
func parseTimes(text string) (times []listedTime, warnings []string, err error) {
	// A single column needs no table, in which a decimal comma could be taken for a separator.
	if layout, found := sheet.FindLayout(text, nil); found && layout.HeaderLine > 0 && !startsRow(layout.Header) {
		times, err = timesInTable(text, layout)
		return times, nil, err
	}
	return timesInLines(text)
}

// startsRow reports whether the times are all that a header names, and come first.
func startsRow(header *sheet.Header) bool {
	return len(header.Used()) == 1 && header.Cell([]string{"first"}, sheet.Start) != ""
}

func timesInTable(text string, layout sheet.Layout) (times []listedTime, err error) {
	rows, err := layout.Rows(text)
	if err != nil {
		return nil, err
	}
	reader := sheet.NewTimeReader(layout.Header, rows)
	for _, row := range rows {
		var t listedTime
		if err = layout.Header.CheckWidth(row.Cells); err == nil {
			t.at, _, err = reader.Span(row.Cells)
		}
		if err != nil {
			return nil, textfile.Errorf(row.Line, "%v", err)
		}
		times = append(times, t)
	}
	return times, nil
}

var (
	// likeData is a line that cannot be a heading. To pass over a faulty first time would put every answer on the wrong line.
	likeData = regexp.MustCompile(`(?i)^[\s"]*(?:[-+.,]?\p{Nd}|[-#]|(?:nan|inf|n/?a|null|none)\b)|\d[.,:]\d|[\t;,|]"?\d+"?(?:$|[\t\n;,|])`)
	// pointThenComma leaves out three decimals, which could be thousands.
	pointThenComma = regexp.MustCompile(`(?m)^[ \d:]*\.(?:\d{1,2}|\d{4,}),`)
)

func timesInLines(text string) (times []listedTime, warnings []string, err error) {
	var latest string
	// The line 3,5 is two columns if others surely are.
	commasPart := pointThenComma.MatchString(text)
	for number, line := range timetext.DataLines(text) {
		if strings.Trim(line, sheet.Separators+" \"\n") == "" {
			continue
		}
		cell := firstCell(line, commasPart)
		if len(times) == 0 && !likeData.MatchString(line) {
			warnings = append(warnings, fmt.Sprintf("line %d is taken for a heading", number))
			continue
		}
		t := listedTime{lacking: cell == lacking}
		if !t.lacking {
			if t.at, err = timetext.ParseTime(cell); err != nil {
				return nil, nil, textfile.Errorf(number, "%v", err)
			}
		}
		times, latest = append(times, t), line
	}
	if len(times) == 1 && isList(latest) {
		return nil, nil, errors.New("its times are all on one line; put one on each")
	}
	return times, warnings, nil
}

// isList reports whether a line is all numbers, and more of them than one label has.
func isList(line string) bool {
	cells := strings.FieldsFunc(line, func(r rune) bool {
		return strings.ContainsRune("\t;| \n", r) || r == ',' && strings.Contains(line, ".")
	})
	return len(cells) > 3 && !slices.ContainsFunc(cells, func(cell string) bool { return !timetext.IsTime(cell) })
}

// firstCell ends at a comma if commas part the columns, or if that one cannot belong to the number.
func firstCell(line string, commasPart bool) string {
	line = strings.Trim(line, " \n\u00a0")
	if quoted, found := strings.CutPrefix(strings.TrimSpace(line), `"`); found {
		cell, _, _ := strings.Cut(quoted, `"`)
		return strings.TrimSpace(cell)
	}
	if commasPart {
		line, _, _ = strings.Cut(line, ",")
	}
	if timetext.IsTime(line) && !strings.Contains(line, " ") {
		return line
	}
	if end := strings.IndexAny(line, "\t;| "); end >= 0 {
		line = line[:end]
	}
	if !timetext.IsTime(line) {
		line, _, _ = strings.Cut(line, ",")
	}
	return line
}
