// Package seekbar is the strip that shows a recording from end to end, or zoomed
// in: its waveform, tracks, bookmarks, selected range and playhead.
package seekbar

import (
	"math"
	"slices"
	"time"

	"fyne.io/fyne/v2/widget"

	"reprise/internal/viewport"
	"reprise/internal/waveform"
)

// inset leaves room for the playhead's knob at either end.
const inset = 7

// Tick is a bookmark.
type Tick struct {
	At   time.Duration
	Name string
}

// Bar is the widget. Its methods are for the UI thread.
type Bar struct {
	widget.BaseWidget
	// OnScrub is called as the playhead is dragged, and OnSeek when it is let go or the bar is clicked.
	OnScrub, OnSeek func(time.Duration)
	// OnSelect, if not nil, is called while a range is dragged, and OnSelected when that ends.
	OnSelect   func(begin, end time.Duration)
	OnSelected func()

	height           float32
	port             viewport.Viewport
	length, position time.Duration
	begin, end       time.Duration
	marks            []time.Duration
	ticks            []Tick
	peaks            *waveform.Peaks
	// drag is nil unless one is under way.
	drag     *drag
	renderer *renderer
}

// New makes an empty Bar.
func New() *Bar {
	b := &Bar{height: 24}
	b.ExtendBaseWidget(b)
	return b
}

// SetHeight makes room for a waveform.
func (b *Bar) SetHeight(height float32) { b.height = height }

// SetLength shows all of a recording whose length is new.
func (b *Bar) SetLength(length time.Duration) {
	b.length = length
	b.port.SetLength(length)
	b.Refresh()
}

// SetPeaks shows a waveform, or for nil a plain track.
func (b *Bar) SetPeaks(peaks *waveform.Peaks) {
	b.peaks = peaks
	b.Refresh()
}

// SetMarks notches the bar where tracks or sections begin.
func (b *Bar) SetMarks(marks []time.Duration) {
	if !slices.Equal(marks, b.marks) {
		b.marks = marks
		b.Refresh()
	}
}

// SetTicks shows bookmarks.
func (b *Bar) SetTicks(ticks []Tick) {
	if !slices.Equal(ticks, b.ticks) {
		b.ticks = ticks
		b.Refresh()
	}
}

// SetSelection shades a range, or none if it is empty.
func (b *Bar) SetSelection(begin, end time.Duration) {
	b.begin, b.end = begin, end
	b.place()
}

// Scrubbing reports whether the user holds the playhead.
func (b *Bar) Scrubbing() bool { return b.drag != nil && !b.drag.selects }

// SetPosition moves the playhead, unless the user holds it. The view follows.
func (b *Bar) SetPosition(at time.Duration) {
	if b.Scrubbing() {
		return
	}
	moved := b.x(at) != b.x(b.position)
	if b.position = at; b.drag == nil && b.port.Follow(at) {
		b.Refresh()
	} else if moved { // any change repaints the whole window
		b.place()
	}
}

// View gives the stretch that is shown.
func (b *Bar) View() (from, to time.Duration) { return b.port.From, b.port.To }

// Zoom magnifies about the playhead.
func (b *Bar) Zoom(factor float64) { b.zoomAbout(factor, b.port.Focus(b.position)) }

func (b *Bar) zoomAbout(factor float64, at time.Duration) {
	if b.length > 0 {
		b.port.ZoomAbout(factor, at)
		b.Refresh()
	}
}

// ToggleZoom zooms to a stretch, or else shows everything again.
func (b *Bar) ToggleZoom(begin, end time.Duration) {
	before := b.port
	if b.port.Show(begin, end); b.port.From == before.From && b.port.To == before.To {
		b.port.Fit()
	}
	b.Refresh()
}

func (b *Bar) place() {
	if b.renderer != nil {
		b.renderer.place()
	}
}

func (b *Bar) width() float32 { return max(b.Size().Width-2*inset, 1) }

func (b *Bar) x(at time.Duration) float32 {
	const farOutside = 1e5
	x := float64(at-b.port.From) / float64(max(b.port.Span(), 1)) * float64(b.width())
	return inset + float32(math.Round(min(max(x, -farOutside), farOutside)))
}

func (b *Bar) at(x float32) time.Duration {
	at := b.port.From + time.Duration(float64((x-inset)/b.width())*float64(b.port.Span()))
	return min(max(at.Round(time.Millisecond), 0), b.length)
}
