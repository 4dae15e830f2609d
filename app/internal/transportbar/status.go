package transportbar

import (
	"errors"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/clock"
	"reprise/player"
)

const (
	// tick is one frame of the screen.
	tick = time.Second / 60
	// screenDelay is how long after a change it is seen: half a tick here, half
	// of one in Fyne's loop, and one to draw. The bar shows what sounds by then.
	screenDelay = 2 * tick
	// patience is how long sound may be missing before the bar says so.
	patience = 400 * time.Millisecond
)

// SetCaption names what sounds, such as the bar.
func (b *Bar) SetCaption(text string) { b.captionText = text }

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
		notice.Actions = []*kit.Action{{Label: "Try Again", Do: b.start}}
	}
	b.dismissError = b.frame.Notify(notice)
}
