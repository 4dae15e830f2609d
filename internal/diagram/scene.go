package diagram

import (
	"image/color"
	"math"
	"time"

	"reprise/internal/clock"
	"reprise/internal/typeset"
	"reprise/timeline"
)

// Scene is a timeline laid out in a view. It keeps no reference to the timeline.
type Scene struct {
	Width, Height float64
	// LineY is the height of the line on which the bubbles stand.
	LineY float64
	// Overflow is how far the highest level reaches beyond the top, before scrolling.
	Overflow        float64
	Background, Ink color.RGBA

	// The figures, in the order in which they are drawn.
	Arches  []Arch
	Boxes   []Box
	Handles []Handle
	Labels  []Label

	// Cut has, in a still view, the items whose labels are shortened or left out.
	Cut []Item

	// left and right bound the items that are shown.
	left, right float64
	from        time.Duration
	margin      float64
	perSecond   float64
	scale       float64
	// bubbles has every bubble, in sight or not, by its index.
	bubbles             []bubbleShape
	timepoints, markers pointRow
}

// Arch is a bubble, a run of bubbles too narrow to tell apart (whose Item is
// None), or a ring that marks one of those.
type Arch struct {
	Item Item
	Outline
	// Fill is transparent for a ring.
	Fill, Stroke color.RGBA
	// StrokeWidth is centred on the outline, which is open at the bottom.
	StrokeWidth float64
}

// Box is a filled rectangle, such as a rule or a column of the waveform.
type Box struct {
	Rect
	Fill color.RGBA
	// Rule means that an even thickness matters more than meeting a neighbour.
	Rule bool
}

// Handle is a disc for a timepoint, or for a marker a triangle that points up.
// Either fills the square that reaches Radius from its centre.
type Handle struct {
	Item         Item
	X, Y, Radius float64
	Fill         color.RGBA
}

// Label is one line of text.
type Label struct {
	// Item is None on the ruler.
	Item Item
	*typeset.Line
	// X and Y are the start of the baseline.
	X, Y, Size float64
	Ink        color.RGBA
	// Time means that this tells a time, and is not the item's label.
	Time bool
}

// Bounds gives the room that the line takes.
func (l Label) Bounds() Rect {
	return Rect{l.X, l.Y - typeset.Baseline*l.Size, l.Width * l.Size, typeset.Leading * l.Size}
}

// X gives the place of a time, which may be out of sight.
func (s *Scene) X(at time.Duration) float64 {
	return s.margin + float64(at-s.from)/float64(time.Second)*s.perSecond
}

// At gives the time at a place. In a margin it may lie outside the timeline.
func (s *Scene) At(x float64) time.Duration {
	return s.from + time.Duration(math.Round((x-s.margin)/s.perSecond*float64(time.Second)))
}

func (s *Scene) offsetX(at timeline.Offset) float64 { return s.X(clock.Duration(at)) }
