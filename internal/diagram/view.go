// Package diagram is the one geometry of a bubble diagram. [Lay] turns a timeline
// into a [Scene] of plain figures, which [Paint] draws for the screen and package
// export for files. Lengths are pixels at scale 1, from the top left.
package diagram

import (
	"time"

	"reprise/internal/bargrid"
)

// Kind is a sort of thing in a diagram.
type Kind int

// The kinds.
const (
	None Kind = iota
	Bubble
	Timepoint
	Marker
)

// Item is one of a timeline's bubbles, timepoints or markers, or nothing.
type Item struct {
	Kind  Kind
	Index int
}

// State is how an item is shown.
type State struct {
	Selected, Hovered bool
	// Concealed puts a question mark in place of a label that is not empty.
	Concealed bool
}

// Peak is the range of the samples under one column, within -1 to 1.
type Peak struct{ Low, High float32 }

// Rect is an upright rectangle.
type Rect struct{ X, Y, Width, Height float64 }

func (r Rect) right() float64  { return r.X + r.Width }
func (r Rect) bottom() float64 { return r.Y + r.Height }

func (r Rect) holds(x, y float64) bool {
	return x >= r.X && x < r.right() && y >= r.Y && y < r.bottom()
}

// Margin is the room on either side of a view's stretch, at a TextScale of 1.
const Margin = 24

// View says what to show of a timeline, and in how much room.
type View struct {
	Width, Height float64
	// From and To are the stretch between the side margins. An empty one means the whole timeline.
	From, To time.Duration
	// Scroll looks upward, by 0 to Scene.Overflow, at levels that do not fit.
	Scroll float64
	// TextScale enlarges text, and heights with it. Anything less than 1 means 1.
	TextScale float64
	// Dark draws a white background dark. Any other is kept.
	Dark bool
	// Still is for a picture that will not be edited. It is only as high as it needs
	// to be, up to Height, and lacks empty rows and all that is outside the stretch.
	Still bool
	// Peaks gives the waveform, or nil while that is loading. Without it there is no lane for one.
	Peaks func(from, to time.Duration, columns int) []Peak
	// Bars, if there are any, get a ruler above the waveform.
	Bars bargrid.Grid
	// State may be nil.
	State func(Item) State
}
