// Package plot draws tempo curves. Lengths are pixels at scale 1, from the top left.
package plot

import (
	"image"
	"math"
	"strconv"

	"reprise/internal/tempo"
	"reprise/internal/typeset"
	"reprise/internal/words"
)

// The room around the curves.
const (
	leftMargin, rightMargin = 46, 14
	topMargin, bottomMargin = 22, 24
	textSize                = 11
)

// Plot is a chart in some room.
type Plot struct {
	Chart *tempo.Chart
	// Span is the columns to show, at least one.
	Span          tempo.Span
	Beats         tempo.Beats
	Width, Height float64
	Dark          bool
	// Sounding is the curve to emphasise.
	Sounding int
}

// X gives the place of a point on the axis, on which column n runs from n to n+1.
func (p Plot) X(place float64) float64 {
	return leftMargin + (place-float64(p.Span.From))*p.ColumnWidth()
}

// ColumnWidth gives the room of one bar.
func (p Plot) ColumnWidth() float64 {
	return max(p.Width-leftMargin-rightMargin, 1) / float64(p.Span.To-p.Span.From)
}

// Column gives the one at a place, if that is not in a margin.
func (p Plot) Column(x float64) (int, bool) {
	column := p.Span.From + int(math.Floor((x-leftMargin)/p.ColumnWidth()))
	return column, p.Span.From <= column && column < p.Span.To
}

// Field gives the upper and lower edge of the curves' room.
func (p Plot) Field() (top, bottom float64) {
	return topMargin, max(p.Height-bottomMargin, topMargin+1)
}

// axis is the scale of tempos, in round steps.
type axis struct{ low, high, step float64 }

func (p Plot) axis() axis {
	const room, leastSpread = 26, 0.1
	low, high := p.Chart.Range(p.Span)
	if high == 0 {
		low, high = 20, 60
	}
	// A metronome's rounding errors must not fill the height.
	spare := max(high*leastSpread-(high-low), 0) / 2
	low, high = p.Beats.Of(low-spare), p.Beats.Of(high+spare)
	top, bottom := p.Field()
	step := roundStep((high - low) / max((bottom-top)/room-1, 1))
	return axis{math.Floor(low/step) * step, math.Ceil(high/step) * step, step}
}

// roundStep gives the least of 1, 2 and 5 times a power of ten that is at least so much.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, digit := range []float64{1, 2, 5} {
		if digit*power >= least {
			return digit * power
		}
	}
	return 10 * power
}

func (p Plot) y(a axis, value float64) float64 {
	top, bottom := p.Field()
	return bottom - (bottom-top)*(min(max(value, a.low), a.high)-a.low)/(a.high-a.low)
}

// Paint fills all of dst, at scale pixels to the unit.
func (p Plot) Paint(dst *image.RGBA, scale float64) {
	c, colours, a := canvas{dst, scale}, paletteFor(p.Dark), p.axis()
	c.box(0, 0, p.Width+1, p.Height+1, colours.background)
	p.paintSections(c, colours)
	for value := a.low; value < a.high+a.step/2; value += a.step {
		y := p.y(a, value)
		c.box(leftMargin, y, p.Width-rightMargin, y, colours.grid)
		label := typeset.Shape(strconv.FormatFloat(value, 'f', max(int(-math.Floor(math.Log10(a.step))), 0), 64), typeset.Style{})
		c.text(label, leftMargin-7-label.Width*textSize, y+textSize/3.0, colours.muted)
	}
	p.paintBars(c, colours)
	for i := range p.Chart.Curves {
		if i != p.Sounding {
			p.paintCurve(c, a, i)
		}
	}
	p.paintCurve(c, a, p.Sounding)
}

// sections gives those of the deepest level whose names mostly have room.
func (p Plot) sections() (chosen []tempo.Part) {
	const room, deepest = 64, 6
	for depth := range deepest {
		var parts []tempo.Part
		for _, part := range p.Chart.Parts(depth) {
			if part.From, part.To = max(part.From, p.Span.From), min(part.To, p.Span.To); part.From < part.To {
				parts = append(parts, part)
			}
		}
		if len(chosen) > 1 && float64(len(parts))*room > p.Width {
			break
		}
		chosen = parts
	}
	return chosen
}

func (p Plot) paintSections(c canvas, colours palette) {
	const inset = 4
	_, bottom := p.Field()
	for i, part := range p.sections() {
		left, right := p.X(float64(part.From)), p.X(float64(part.To))
		if i%2 == 1 {
			c.box(left, 2, right, bottom, colours.band)
		}
		c.box(left, 2, left, bottom, colours.grid)
		room := (right - left - 2*inset) / textSize
		name := typeset.Shape(words.Line(part.Label, part.Title), typeset.Style{})
		if name.Width > room && part.Label != "" {
			name = typeset.Shape(part.Label, typeset.Style{})
		}
		if name = typeset.Shorten(name.Text, typeset.Style{}, room); name != nil && name.Width <= room {
			c.text(name, left+inset, topMargin-7, colours.muted)
		}
	}
}

// paintBars numbers the bars that the music jumps to, and then round ones where there is room.
func (p Plot) paintBars(c canvas, colours palette) {
	const room, gap = 44, 8
	_, bottom := p.Field()
	baseline, columns := bottom+6+textSize, p.Chart.Columns
	title := typeset.Shape("Bar", typeset.Style{})
	c.text(title, 8, baseline, colours.muted)
	taken := [][2]float64{{0, 8 + title.Width*textSize}}
	number := func(column int, repeat bool) {
		label, x := typeset.Shape(columns[column].Bar.Label, typeset.Style{}), p.X(float64(column)+0.5)
		left, right := x-label.Width*textSize/2, x+label.Width*textSize/2
		if repeat {
			left -= repeatSignWidth
		}
		for _, t := range taken {
			if left < t[1]+gap && right > t[0]-gap || right > p.Width {
				return
			}
		}
		taken = append(taken, [2]float64{left, right})
		c.box(x, bottom, x, bottom+4, colours.muted)
		if repeat {
			c.repeatSign(left, baseline, colours.muted)
			left += repeatSignWidth
		}
		c.text(label, left, baseline, colours.muted)
	}
	for i := p.Span.From; i < p.Span.To; i++ {
		if i == p.Span.From || columns[i].Pass > columns[i-1].Pass {
			number(i, i > p.Span.From)
		}
	}
	step := int(roundStep(max(room/p.ColumnWidth(), 1)))
	for i := p.Span.From; i < p.Span.To; i++ {
		if n, err := strconv.Atoi(columns[i].Bar.Label); err == nil && n%step == 0 || step == 1 {
			number(i, false)
		}
	}
}

// paintCurve breaks the line where bars are skipped or a movement ends, and carries it over an incomplete bar.
func (p Plot) paintCurve(c canvas, a axis, index int) {
	pen, points := PenFor(index, index == p.Sounding, p.Dark), p.Chart.Curves[index].Points
	var line []point
	finish := func() {
		if index == p.Sounding { // a clear edge lifts it off the others
			c.stroke(line, Pen{Colour: paletteFor(p.Dark).background, Width: pen.Width + 2})
		}
		c.stroke(line, pen)
		line = nil
	}
	for i := p.Span.From; i < min(p.Span.To, len(points)); i++ {
		switch points[i].Kind {
		case tempo.Measured:
			value := p.Beats.Of(points[i].Tempo)
			at := point{p.X(float64(i) + 0.5), p.y(a, value)}
			if line = append(line, at); value > a.high || value < a.low {
				c.arrowhead(at, value > a.high, pen.Colour)
			}
		case tempo.Skipped, tempo.Final:
			finish()
		case tempo.Partial:
		}
	}
	finish()
}
