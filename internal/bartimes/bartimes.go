// Package bartimes reads and writes the times of a recording's bars, as Audacity's
// labels and as spreadsheets.
package bartimes

import (
	"io"
	"strings"
	"time"

	"reprise/internal/sheet"
	"reprise/internal/timetext"
)

// Bar is a bar as played, so a repeated one comes more than once.
type Bar struct {
	// Label is the bar's number, such as "12a", or "" where a file gives none.
	Label string
	// End is 0 where it is not known.
	Begin, End time.Duration
}

// WriteAudacity writes a region label for each bar, or a point for one with no end.
func WriteAudacity(w io.Writer, bars []Bar) error {
	var file strings.Builder
	for _, bar := range bars {
		file.WriteString(timetext.AudacityLine(bar.Begin, max(bar.Begin, bar.End), bar.Label))
	}
	_, err := io.WriteString(w, file.String())
	return err
}

// WriteCSV writes the columns bar, start and end, with times in seconds.
func WriteCSV(w io.Writer, bars []Bar) error {
	rows := [][]string{{"bar", "start", "end"}}
	for _, bar := range bars {
		end := ""
		if bar.End > bar.Begin {
			end = timetext.FormatSeconds(bar.End)
		}
		rows = append(rows, []string{sheet.Guard(bar.Label), timetext.FormatSeconds(bar.Begin), end})
	}
	return sheet.Write(w, rows)
}
