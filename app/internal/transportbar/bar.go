// Package transportbar is the strip of playing controls, and their keys, that
// every window with sound shares.
package transportbar

import (
	"errors"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/seekbar"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/player"
)

const (
	skip = 5 * time.Second
	// rewindGrace is how far into a track Previous still goes to the one before.
	rewindGrace = 2 * time.Second
	// tick is one frame of the screen.
	tick = time.Second / 60
	// screenDelay is how long after a change it is seen: half a tick here, half
	// of one in Fyne's loop, and one to draw. The bar shows what sounds by then.
	screenDelay = 2 * tick
	// patience is how long sound may be missing before the bar says so.
	patience = 400 * time.Millisecond
)

// Bar owns a window's transport. Its methods are for the UI thread.
type Bar struct {
	// OnChange is told the status whenever it changes, up to once a frame.
	OnChange func(player.Status)
	// OnJump, if not nil, is told first whenever the playhead is moved, and does not just play on.
	OnJump func(to time.Duration)
	Object fyne.CanvasObject
	Menu   kit.Menu

	frame     *frame.Frame
	transport *player.Transport
	volume    *volume
	marks     []time.Duration
	selects   bool
	looping   bool
	tuning    *tuning
	length    time.Duration
	bounds    player.Range

	play, loop              *kit.Button
	seek                    *seekbar.Bar
	rows, buttons           *fyne.Container
	stopWaveform            func()
	elapsed, total, caption *kit.Text
	captionText             string

	shown        player.Status
	waitingSince time.Time
	dismissError func()
}

// New makes an empty bar. unit is what Previous and Next step by, and widest is
// a sample of the longest caption.
func New(f *frame.Frame, unit, widest string) *Bar {
	b := &Bar{
		frame: f, transport: f.Shell.Output().NewTransport(), volume: newVolume(f.Shell.Output()), seek: seekbar.New(), stopWaveform: func() {},
		elapsed: kit.NewText("", kit.Body.Aligned(fyne.TextAlignTrailing)), total: kit.NewText("", kit.Quiet),
		caption: kit.NewText("", kit.Strong.Aligned(fyne.TextAlignCenter)).Reserve(widest),
	}
	b.tuning = newTuning(f, b.transport)
	play := &kit.Action{Label: "Play or Pause", Icon: theme.MediaPlayIcon(), Key: kit.Plain(fyne.KeySpace), Do: b.Toggle}
	back := &kit.Action{Label: "Back 5 Seconds", Icon: theme.MediaFastRewindIcon(), Key: kit.Plain(fyne.KeyLeft), Do: b.Back}
	ahead := &kit.Action{Label: "Forward 5 Seconds", Icon: theme.MediaFastForwardIcon(), Key: kit.Plain(fyne.KeyRight), Do: b.Forward}
	back.Also, ahead.Also = []kit.Key{kit.Plain(fyne.KeyLeftBracket)}, []kit.Key{kit.Plain(fyne.KeyRightBracket)}
	previous := &kit.Action{Label: "Previous " + unit, Icon: theme.MediaSkipPreviousIcon(), Key: kit.Ctrl(fyne.KeyLeft), Do: b.Previous}
	next := &kit.Action{Label: "Next " + unit, Icon: theme.MediaSkipNextIcon(), Key: kit.Ctrl(fyne.KeyRight), Do: b.Next}
	start := &kit.Action{Label: "Back to the Start", Key: kit.Plain(fyne.KeyHome), Do: func() { b.Seek(0) }}
	b.Menu = kit.Menu{Title: "Play", Actions: append([]*kit.Action{play, nil, back, ahead, previous, next, start, nil}, b.volume.actions...)}
	b.Menu.Actions = append(b.Menu.Actions, nil, b.tuning.menu)

	b.play = kit.NewIconButton(play)
	b.play.Importance = widget.HighImportance
	b.seek.OnSeek, b.seek.OnScrub = b.Seek, func(at time.Duration) { b.elapsed.SetText(clock.Format(at)) }
	b.buttons = kit.Row(4, nil, kit.NewIconButton(previous), kit.NewIconButton(back), kit.Wide(b.play, 52), kit.NewIconButton(ahead), kit.NewIconButton(next))
	b.rows = kit.Column(2, nil, kit.Row(4, b.seek, b.buttons, kit.Gap(4), b.elapsed, b.seek, b.total, b.tuning.button, b.caption, b.volume.object))
	b.Object = kit.Column(0, nil, kit.NewRule(), kit.Toolbar(b.rows, b.rows))

	f.Shell.SetTransport(f, b)
	f.OnClose(b.transport.Close)
	go b.watch()
	return b
}

// Load replaces the recording, and plays on if it was playing. marks are as for SetMarks.
func (b *Bar) Load(intervals []player.Interval, marks []time.Duration, at time.Duration) {
	b.transport.Load(client.Joined(intervals), at)
	b.length = b.transport.Status().Length
	b.seek.SetLength(b.length)
	b.Select(0, 0)
	b.SetMarks(marks)
	length := clock.Format(b.length)
	b.elapsed.Reserve(strings.Repeat("0", len(length)))
	b.total.Reserve(length).SetText(length)
	b.Object.Refresh()
	b.Update()
}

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

// SetCaption names what sounds, such as the bar.
func (b *Bar) SetCaption(text string) { b.captionText = text }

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

// watch asks for an update whenever the transport has changed.
func (b *Bar) watch() {
	ticker, done := time.NewTicker(tick), make(chan struct{}, 1)
	defer ticker.Stop()
	var last player.Status
	var volume float64
	wait := func(signal <-chan struct{}) {
		select {
		case <-signal:
		case <-b.frame.Context().Done():
		}
	}
	for b.frame.Context().Err() == nil {
		<-ticker.C
		status, level := b.transport.Status(), b.volume.output.Volume()
		if status == last && level == volume && !status.Waiting {
			continue
		}
		last, volume = status, level
		b.frame.Do(func() {
			b.Update()
			done <- struct{}{}
		})
		wait(done) // so that updates do not pile up behind a slow frame
	}
}

// Update shows the transport's present state, and tells OnChange.
func (b *Bar) Update() {
	status := b.transport.Status()
	if status.Playing && !status.Waiting {
		end := status.Length
		if status.Position <= b.bounds.End && b.bounds.End > 0 {
			end = b.bounds.End
		}
		status.Position = min(status.Position+screenDelay*time.Duration(b.tuning.percent)/100, end)
	}
	if told := status; b.OnChange != nil {
		if b.selects && told.Position == b.bounds.End && b.bounds.End > 0 {
			told.Position -= time.Millisecond // the window stays with what has just ended
		}
		b.OnChange(told)
	}
	if status.Playing != b.shown.Playing {
		b.play.SetIcon(map[bool]fyne.Resource{true: theme.MediaPauseIcon(), false: theme.MediaPlayIcon()}[status.Playing])
	}
	if !b.seek.Scrubbing() {
		b.elapsed.SetText(clock.Format(status.Position))
	}
	b.seek.SetPosition(status.Position)
	if !status.Waiting || !b.shown.Waiting {
		b.waitingSince = time.Now()
	}
	if time.Since(b.waitingSince) > patience {
		b.caption.SetText("Loading…")
	} else {
		b.caption.SetText(b.captionText)
	}
	b.volume.update()
	b.report(status.Err)
	b.shown = status
	b.frame.Shell.TransportChanged()
}

func (b *Bar) report(err error) {
	if err != nil && b.shown.Err != nil {
		return
	}
	if b.dismissError != nil {
		b.dismissError()
		b.dismissError = nil
	}
	if err == nil {
		return
	}
	notice := frame.Notice{Text: frame.Explain(err), Failure: true}
	if !errors.Is(err, player.ErrNoDevice) {
		notice.Text = "The recording cannot be played. " + notice.Text
		notice.Actions = []*kit.Action{{Label: "Try again", Do: b.start}}
	}
	b.dismissError = b.frame.Notify(notice)
}
