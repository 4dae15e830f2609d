package transportbar

import (
	"time"

	"reprise/app/internal/frame"
	"reprise/internal/clock"
	"reprise/player"
)

const (
	skip = 5 * time.Second
	// rewindGrace is how far into a track Previous still goes to the one before.
	rewindGrace = 2 * time.Second
)

// SetMarks sets the places, in order, that Previous and Next go to.
func (b *Bar) SetMarks(marks []time.Duration) {
	b.marks = marks
	b.seek.SetMarks(marks)
}

// SetRange makes playing stop or loop at the end of a range.
func (b *Bar) SetRange(bounds player.Range) {
	b.bounds = bounds
	b.transport.SetRange(bounds)
}

// Status gives the transport's.
func (b *Bar) Status() player.Status { return b.transport.Status() }

// Playing reports whether the recording is.
func (b *Bar) Playing() bool { return b.transport.Status().Playing }

// Arrive is Seek for a place that came from a link, and says if that lies past the end.
func (b *Bar) Arrive(at time.Duration) {
	if b.Seek(at); at > b.length {
		b.frame.Notify(frame.Notice{Text: "The link points to " + clock.Format(at) + ", but the recording ends at " + clock.Format(b.length) + "."})
	}
}

// Position gives the place being heard.
func (b *Bar) Position() time.Duration { return b.transport.Status().Position }

// Seek moves to a place.
func (b *Bar) Seek(to time.Duration) {
	b.transport.Seek(to)
	b.jumped()
	b.Update()
}

func (b *Bar) jumped() {
	if b.OnJump != nil {
		b.OnJump(b.Position())
	}
}

// PlayFrom plays from a place.
func (b *Bar) PlayFrom(at time.Duration) {
	b.transport.Seek(at)
	b.jumped()
	b.start()
}

func (b *Bar) start() {
	if b.length == 0 {
		return
	}
	before := b.Position()
	if b.transport.Play(); b.Position() < before { // from the end it starts again
		b.jumped()
	}
	b.frame.Shell.SetTransport(b.frame, b)
	b.shown.Err = nil // so that a failure that was dismissed is shown again
	b.Update()
}

// Toggle plays or pauses.
func (b *Bar) Toggle() {
	if !b.transport.Status().Playing {
		b.start()
		return
	}
	b.transport.Pause()
	b.Update()
}

// Back skips back a few seconds.
func (b *Bar) Back() { b.Seek(b.Position() - skip) }

// Forward skips on a few seconds.
func (b *Bar) Forward() { b.Seek(b.Position() + skip) }

// Previous goes to the start of this track or section, or of the one before.
func (b *Bar) Previous() { b.Seek(b.markBefore(b.Position() - rewindGrace)) }

func (b *Bar) markBefore(at time.Duration) (found time.Duration) {
	for _, mark := range b.marks {
		if mark < at {
			found = mark
		}
	}
	return found
}

// Next goes to the next track or section, if there is one.
func (b *Bar) Next() {
	if mark := b.markAfter(b.Position()); mark < b.length {
		b.Seek(mark)
	}
}

func (b *Bar) markAfter(at time.Duration) time.Duration {
	for _, mark := range b.marks {
		if mark > at {
			return mark
		}
	}
	return b.length
}
