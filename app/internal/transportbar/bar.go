// Package transportbar is the strip of playing controls, and their keys, that
// every window with sound shares.
package transportbar

import (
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
