package edit

import "reprise/internal/annotation"

// Swatch is a colour on offer.
type Swatch struct {
	Name   string
	Colour annotation.Colour
}

// Swatches gives the colours on offer.
func Swatches() []Swatch {
	return []Swatch{{"Red", red}, {"Blue", "#1a56db"}, {"Green", "#12873f"}, {"Purple", "#9333c8"}, {"Yellow", yellow}, {"Pencil", "#3c3c42"}}
}

const red, yellow annotation.Colour = "#d61f2c", "#ffc800"

// Weight is a thickness of line and size of text.
type Weight int

// The weights.
const (
	Fine Weight = iota
	Medium
	Bold
)

func (w Weight) size(kind annotation.Kind) float64 {
	switch kind {
	case annotation.Text:
		return [...]float64{0.017, 0.024, 0.036}[w]
	case annotation.Highlighter:
		return [...]float64{0.012, 0.024, 0.042}[w]
	}
	return [...]float64{0.0015, 0.003, 0.006}[w]
}

// Ink is how the next mark will look.
type Ink struct {
	Colour annotation.Colour
	Weight Weight
}

// inks gives the highlighter one of its own, since nobody writes in yellow.
type inks struct{ pen, highlighter Ink }

func firstInks() inks { return inks{Ink{red, Medium}, Ink{yellow, Medium}} }

func (e *Editor) ink() *Ink {
	if e.tool == annotation.Highlighter {
		return &e.inks.highlighter
	}
	return &e.inks.pen
}

// Ink gives that of the tool in hand.
func (e *Editor) Ink() Ink { return *e.ink() }

// SetColour changes the ink, and the marks that are selected or being typed.
func (e *Editor) SetColour(colour annotation.Colour) {
	e.ink().Colour = colour
	e.restyle(func(mark *annotation.Mark) { mark.Colour = colour })
}

// SetWeight is SetColour for the weight.
func (e *Editor) SetWeight(weight Weight) {
	e.ink().Weight = weight
	e.restyle(func(mark *annotation.Mark) { mark.Size = weight.size(mark.Kind) })
}

func (e *Editor) restyle(change func(*annotation.Mark)) {
	if e.typing != nil {
		change(&e.typing.mark)
		e.Type(e.typing.mark.Text)
		return
	}
	marks := e.Selected()
	for i := range marks {
		change(&marks[i])
	}
	e.Put(marks)
}

func (e *Editor) newMark(leaf annotation.Leaf, at annotation.Vec) annotation.Mark {
	return annotation.Mark{
		Key: annotation.Key{ID: annotation.NewID(), Sheet: leaf.Sheet}, Kind: e.tool,
		Colour: e.Ink().Colour, Size: e.Ink().Weight.size(e.tool), Points: []annotation.Point{leaf.Point(at).OnPage()},
	}
}
