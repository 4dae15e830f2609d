package tempo

import (
	"io"
	"strconv"

	"reprise/internal/clock"
	"reprise/internal/sheet"
	"reprise/internal/timetext"
	"reprise/internal/words"
)

// Beats is how many a bar is taken to have. With 1, tempos are in bars a minute.
type Beats int

// Unit names what a tempo counts.
func (b Beats) Unit() string {
	if b > 1 {
		return "beats a minute"
	}
	return "bars a minute"
}

// Of converts from bars a minute.
func (b Beats) Of(tempo float64) float64 { return tempo * float64(max(b, 1)) }

// WriteCSV writes a row for each column, with the start and tempo of each performance that has
// bars. names has one for each curve. A cell is empty where there is nothing to measure.
func (c *Chart) WriteCSV(w io.Writer, names []string, beats Beats) error {
	rows := [][]string{{"bar", "pass", "section"}}
	for _, column := range c.Columns {
		var sections []string
		for _, section := range column.Within {
			sections = append(sections, section.Label, section.Title)
		}
		rows = append(rows, []string{sheet.Guard(column.Bar.Label), strconv.Itoa(column.Pass), sheet.Guard(words.Line(sections...))})
	}
	for i, curve := range c.Curves {
		if len(curve.Points) > 0 {
			rows[0] = append(rows[0], sheet.Guard(names[i]+": start (s)"), sheet.Guard(names[i]+": "+beats.Unit()))
		}
		for column, p := range curve.Points {
			var start, tempo string
			if p.Kind != Skipped {
				start = timetext.FormatSeconds(clock.Duration(p.Begin))
			}
			if p.Kind == Measured {
				tempo = strconv.FormatFloat(beats.Of(p.Tempo), 'f', 2, 64)
			}
			rows[column+1] = append(rows[column+1], start, tempo)
		}
	}
	return sheet.Write(w, rows)
}
