// Package viewport is the part of a recording that a timeline or waveform has in view.
package viewport

import "time"

const (
	// closest is the least that a Viewport shows: about a pixel for each millisecond.
	closest = time.Second
	// lead is the part of the view that is left before what it turns to.
	lead = 0.08
)

// Viewport is the stretch that is in view. Only ZoomAbout, Show and Fit change its width.
type Viewport struct {
	From, To time.Duration

	length, playhead time.Duration
	// away means that the user has moved the view off the playhead.
	away bool
}

// Span gives the width of the view.
func (v *Viewport) Span() time.Duration { return v.To - v.From }

// Whole reports whether everything is in view.
func (v *Viewport) Whole() bool { return v.Span() == v.length }

// SetLength shows everything, if the length is new.
func (v *Viewport) SetLength(length time.Duration) {
	if length != v.length {
		v.length = length
		v.Fit()
	}
}

func (v *Viewport) place(from, span time.Duration) {
	span = min(max(span, closest), v.length)
	v.From = min(max(from, 0), v.length-span)
	v.To = v.From + span
	v.away = !v.holds(v.playhead)
}

func (v *Viewport) holds(at time.Duration) bool { return v.From <= at && at <= v.To }

func part(d time.Duration, fraction float64) time.Duration {
	return time.Duration(float64(d) * fraction)
}

// Fit shows everything.
func (v *Viewport) Fit() { v.place(0, v.length) }

// Show zooms to a stretch, with a little on either side.
func (v *Viewport) Show(start, end time.Duration) {
	span := max(part(end-start, 1+lead), closest)
	v.place((start+end-span)/2, span)
}

// ZoomAbout magnifies by a factor, and keeps a moment where it is on the screen.
func (v *Viewport) ZoomAbout(factor float64, at time.Duration) {
	span := min(max(part(v.Span(), 1/factor), closest), v.length)
	v.place(at-part(at-v.From, float64(span)/float64(v.Span())), span)
}

// Focus gives the first of some moments that is in view, or else the middle.
func (v *Viewport) Focus(moments ...time.Duration) time.Duration {
	for _, at := range moments {
		if v.holds(at) {
			return at
		}
	}
	return v.From + v.Span()/2
}

// Pan moves the view later by a time.
func (v *Viewport) Pan(by time.Duration) { v.place(v.From+by, v.Span()) }

// Reveal scrolls just enough to show a stretch, unless that already fills the view.
func (v *Viewport) Reveal(start, end time.Duration) {
	switch margin := part(v.Span(), lead); {
	case start <= v.From && end >= v.To, v.holds(start) && v.holds(end):
	case start < v.From || end-start > v.Span()-2*margin:
		v.place(start-margin, v.Span())
	default:
		v.place(end+margin-v.Span(), v.Span())
	}
}

// Follow turns the view when the playhead leaves it, and reports whether it did.
// Once the user has moved away, it waits for the playhead to come into view or to jump.
func (v *Viewport) Follow(playhead time.Duration) bool {
	jumped := (playhead - v.playhead).Abs() > time.Second
	if v.playhead = playhead; v.holds(playhead) {
		v.away = false
		return false
	}
	if v.away && !jumped {
		return false
	}
	v.place(playhead-part(v.Span(), lead), v.Span())
	return true
}
