package csv

import (
	"encoding/csv"
	"io"
	"strconv"

	"reprise/timeline"
	"reprise/timeline/internal/foreign"
)

// The values of the kind column.
const (
	bubbleKind    = "bubble"
	timepointKind = "timepoint"
	markerKind    = "marker"
)

// Write writes a row for each bubble and marker, and for each timepoint that has more
// than its time. Times are in seconds, and notes plain text. A text that begins
// like a formula gets an apostrophe before it, which [Read] takes off.
func Write(w io.Writer, t *timeline.Timeline) (warnings []string, err error) {
	rows := [][]string{{"start", "end", "label", "level", "note", "color", "kind", "overlap"}}
	for _, b := range t.Bubbles {
		color := ""
		if b.OwnColor {
			color = b.Color.String()
		}
		rows = append(rows, []string{
			foreign.FormatSeconds(b.Start), foreign.FormatSeconds(b.End), guard(b.Label), strconv.Itoa(int(b.Level)), guard(b.Note.Text()), color, bubbleKind, "",
		})
	}
	for _, p := range t.Timepoints {
		if p.Label != "" || p.Note != "" || p.Overlap {
			rows = append(rows, pointRow(p, timepointKind))
		}
	}
	for _, p := range t.Markers {
		rows = append(rows, pointRow(p, markerKind))
	}
	// Without the mark, Excel reads UTF-8 as a legacy code page.
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return nil, err
	}
	return foreign.OffsetWarning(t), csv.NewWriter(w).WriteAll(rows)
}

func pointRow(p timeline.Point, kind string) []string {
	at, overlap := foreign.FormatSeconds(p.Offset), ""
	if p.Overlap {
		overlap = "yes"
	}
	return []string{at, at, guard(p.Label), "", guard(p.Note.Text()), "", kind, overlap}
}
