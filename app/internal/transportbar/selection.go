package transportbar

import (
	"time"

	"fyne.io/fyne/v2"

	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/player"
)

// Tick is a bookmark on the seek bar.
type Tick struct {
	At   time.Duration
	Name string
}

// SetTicks shows bookmarks on the seek bar.
func (b *Bar) SetTicks(ticks []Tick) {
	b.ticks = ticks
	places := make([]float64, len(ticks))
	for i, tick := range ticks {
		places[i] = min(b.fraction(tick.At), 1)
	}
	b.seek.SetTicks(places)
}

func (b *Bar) fraction(at time.Duration) float64 { return float64(at) / float64(max(b.length, 1)) }

func (b *Bar) at(fraction float64) time.Duration {
	return time.Duration(fraction * float64(b.length)).Round(time.Millisecond)
}

// tickNear gives the bookmark that the pointer is on, within a few pixels.
func (b *Bar) tickNear(fraction float64) (nearest Tick, found bool) {
	reach := b.at(4 / float64(b.seek.Size().Width))
	for _, tick := range b.ticks {
		if distance := (tick.At - b.at(fraction)).Abs(); distance <= reach {
			nearest, found, reach = tick, true, distance
		}
	}
	return nearest, found
}

func (b *Bar) tip(fraction float64) string {
	if tick, found := b.tickNear(fraction); found {
		return tick.Name
	}
	return clock.Format(b.at(fraction))
}

// seekTo goes to a place on the seek bar, or exactly to a bookmark there.
func (b *Bar) seekTo(fraction float64) {
	if tick, found := b.tickNear(fraction); found {
		b.Seek(tick.At)
	} else {
		b.Seek(b.at(fraction))
	}
}

// AllowSelection lets the user select a range, at whose end playing stops. Call it before the menus are set.
func (b *Bar) AllowSelection() {
	b.seek.OnSelect = func(from, to float64) { b.Select(b.at(min(from, to)), b.at(max(from, to))) }
	b.selects, b.seek.OnSelected = true, b.Announce
	b.Menu.Actions = append(b.Menu.Actions, nil,
		&kit.Action{Label: "Start a Range Here", Key: kit.Plain(fyne.KeyA), Do: func() {
			at, end := b.Position(), b.bounds.End
			if end <= at {
				end = b.length
			}
			b.Select(at, end)
			b.describeSelection()
		}},
		&kit.Action{Label: "End the Range Here", Key: kit.Plain(fyne.KeyB), Do: func() {
			at, begin := b.Position(), b.bounds.Begin
			if b.bounds.End == 0 || begin >= at {
				begin = b.markBefore(at)
			}
			b.Select(begin, at)
			b.describeSelection()
		}},
		&kit.Action{Label: "Clear the Range", Key: kit.Plain(fyne.KeyEscape), Do: func() { b.Select(0, 0) }})
}

// Select selects a range, cut to the recording. An empty one selects nothing.
func (b *Bar) Select(begin, end time.Duration) {
	bounds := player.Range{Begin: begin.Truncate(time.Millisecond), End: min(end, b.length).Truncate(time.Millisecond)}
	if bounds.End <= bounds.Begin {
		bounds = player.Range{}
	}
	b.SetRange(bounds)
	b.seek.SetSelection(b.fraction(bounds.Begin), b.fraction(bounds.End))
	if b.selects {
		b.Update()
	}
}

// Selection gives the selected range. Both ends are 0 if there is none.
func (b *Bar) Selection() (begin, end time.Duration) { return b.bounds.Begin, b.bounds.End }

// Here gives what a bookmark would keep: the selected range, or else the position and 0.
func (b *Bar) Here() (begin, end time.Duration) {
	if b.bounds.End > 0 {
		return b.Selection()
	}
	return b.Position(), 0
}

// Announce tells the user of a range that they have just selected, and goes to its start unless the music is playing.
func (b *Bar) Announce() {
	if b.bounds.End > 0 && !b.Playing() {
		b.Seek(b.bounds.Begin)
	}
	b.describeSelection()
}

func (b *Bar) describeSelection() {
	if begin, end := b.Selection(); end > 0 {
		b.frame.Remark(clock.Format(begin) + "–" + clock.Format(end) + " is selected. " + kit.Ctrl(fyne.KeyD).String() + " bookmarks it, and Escape clears it.")
	}
}
