package csv

import (
	"io"
	"strconv"

	"reprise/internal/sheet"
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
			foreign.FormatSeconds(b.Start), foreign.FormatSeconds(b.End), sheet.Guard(b.Label), strconv.Itoa(int(b.Level)), sheet.Guard(b.Note.Text()), color, bubbleKind, "",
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
	return foreign.OffsetWarning(t), sheet.Write(w, rows)
}

func pointRow(p timeline.Point, kind string) []string {
	at, overlap := foreign.FormatSeconds(p.Offset), ""
	if p.Overlap {
		overlap = "yes"
	}
	return []string{at, at, sheet.Guard(p.Label), "", sheet.Guard(p.Note.Text()), "", kind, overlap}
}
