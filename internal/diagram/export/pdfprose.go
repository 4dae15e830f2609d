package export

import (
	"image/color"
	"strings"

	"reprise/internal/diagram"
	"reprise/internal/typeset"
	"reprise/timeline"
)

const proseLeading = 1.4

func styleOf(run timeline.Run) typeset.Style {
	return typeset.Style{Bold: run.Bold, Italic: run.Italic}
}

// prose sets runs in a column, over as many pages as they take.
func (p *printer) prose(runs []timeline.Run, left, width, size float64, ink color.RGBA) {
	for _, line := range flow(runs, width/size) {
		p.need(proseLeading * size)
		x := left
		for _, run := range line {
			shaped := typeset.Shape(run.Text, styleOf(run))
			p.label(diagram.Label{Line: shaped, X: x, Y: p.y + size, Size: size, Ink: ink})
			if run.Underline {
				p.Rect(x, p.y+1.12*size, shaped.Width*size, size/20, "F")
			}
			x += shaped.Width * size
		}
		p.y += proseLeading * size
	}
}

// flow breaks runs into lines of a width in ems.
func flow(runs []timeline.Run, width float64) (lines [][]timeline.Run) {
	var line []timeline.Run
	used := 0.0
	finish := func() { lines, line, used = append(lines, line), nil, 0 }
	add := func(run timeline.Run, text string) {
		if used > 0 && used+typeset.Shape(strings.TrimRight(text, " "), styleOf(run)).Width > width {
			finish()
		}
		if len(line) == 0 || line[len(line)-1].Emphasis != run.Emphasis {
			line = append(line, timeline.Run{Emphasis: run.Emphasis})
		}
		line[len(line)-1].Text += text
		used += typeset.Shape(text, styleOf(run)).Width
	}
	for _, run := range runs {
		for _, word := range typeset.Words(run.Text) {
			text := strings.TrimRight(word, "\r\n")
			if typeset.Shape(text, styleOf(run)).Width <= width {
				add(run, text)
			} else {
				for _, letter := range typeset.Letters(text) {
					add(run, letter)
				}
			}
			if text != word {
				finish()
			}
		}
	}
	if line != nil {
		finish()
	}
	return lines
}
