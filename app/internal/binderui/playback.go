package binderui

import (
	"context"
	"time"

	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/app/internal/transportbar"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/follow"
	"reprise/internal/waveform"
	"reprise/player"
)

// playback is what the window knows of the sound.
type playback struct {
	// loaded is the recording in the transport, and marked the edition of the chart that its marks are of.
	loaded catalog.ID
	marked int
	// steering is true while the window itself moves the playhead.
	steering bool
	// followed is the box that was last brought into view, and cursor the step that is shown as next.
	followed, cursor int
}

// showRecording gives the transport the chosen recording and its bars.
func (w *Window) showRecording() {
	e := w.editor
	if recording, media := e.Recordings[e.Recording], e.Related.MediaObjects; recording.ID != w.loaded {
		w.loaded, w.marked = recording.ID, -1
		w.strip.reset(clock.Duration(recording.Run.Len()))
		w.bar.Load(w.library.Intervals(recording.Run, media), nil, 0)
		w.picker.Objects[0].(*kit.Picker).Choose(e.Recording)
		w.notice.Set(recording.Holder, e.Scores[e.Score].Holder)
		w.bar.ShowWaveform(func(ctx context.Context, _ func(*waveform.Peaks)) (*waveform.Peaks, error) {
			peaks, err := w.library.Peaks(ctx, recording.Run, media)
			w.frame.Do(func() {
				if ctx.Err() == nil {
					w.strip.setPeaks(peaks)
				}
			})
			return peaks, err
		})
	}
	if w.marked == e.Edition() {
		return
	}
	var marks []time.Duration
	var doubts []transportbar.Tick
	for _, step := range e.Take() {
		if step.Known() {
			marks = append(marks, clock.Duration(step.At))
		}
		if step.Timing == catalog.Unsure {
			doubts = append(doubts, transportbar.Tick{At: clock.Duration(step.At), Name: "Unsure of bar " + e.Chart.Label(step.Bar)})
		}
	}
	w.marked = e.Edition()
	w.bar.SetMarks(marks)
	w.bar.SetTicks(doubts)
}

func (w *Window) position() binder.Offset { return clock.Offset[binder.Offset](w.bar.Position()) }

// seek moves the playhead and leaves the cursor where it is.
func (w *Window) seek(to binder.Offset) {
	w.steering = true
	w.bar.Seek(clock.Duration(to))
	w.steering = false
}

func (w *Window) jumped(to time.Duration) {
	if !w.steering {
		w.editor.Moved(clock.Offset[binder.Offset](to))
	}
}

// follow brings the window to what is being heard.
func (w *Window) follow(status player.Status) {
	e, at := w.editor, clock.Offset[binder.Offset](status.Position)
	take, sounding := e.Take(), e.Heard(at)
	tinted := -1
	if w.bar.SetCaption(""); sounding >= 0 {
		tinted = e.Chart.BoxOf(take[sounding].Bar)
		w.bar.SetCaption("m. " + e.Chart.Label(take[sounding].Bar))
	}
	if w.cursor != e.Cursor() {
		w.cursor = e.Cursor()
		w.sidebar.update()
		w.overlay.draw()
		w.strip.draw()
	}
	w.strip.setPlayhead(status.Position)
	w.view.SetTint(w.spot(tinted))
	if w.step.timed() {
		w.bringIntoView(w.toShow(sounding, at, status.Playing))
	}
}

// toShow gives the box that sounds, or the next if the page should turn for it.
func (w *Window) toShow(sounding int, at binder.Offset, playing bool) int {
	c, take := &w.editor.Chart, w.editor.Take()
	if sounding < 0 || !playing {
		return c.BoxOf(take[max(min(w.editor.Current(), len(take)-2), 0)].Bar)
	}
	now, next := c.BoxOf(take[sounding].Bar), c.BoxOf(take[sounding+1].Bar)
	if min(now, next) < 0 {
		return now
	}
	w.view.Prefetch(c.Boxes[next].Page)
	if (next < now || c.Boxes[next].Page != c.Boxes[now].Page) && at > (take[sounding].At+take[sounding+1].At)/2 {
		return next
	}
	return now
}

func (w *Window) bringIntoView(box int) {
	if box != w.followed && box >= 0 {
		w.followed = box
		w.view.Follow(w.spot(box))
	}
}

// reveal moves the page only if a box is out of sight.
func (w *Window) reveal(box int) {
	if box >= 0 && !w.view.InView(w.spot(box)) {
		w.view.Release()
		w.view.Follow(w.spot(box))
	}
}

func (w *Window) spot(box int) follow.Spot {
	if box < 0 {
		return follow.Spot{}
	}
	b := &w.editor.Chart.Boxes[box]
	return follow.Spot{Page: b.Page, Region: &b.Region}
}

// target makes the bar under a click the next to be tapped.
func (w *Window) target(page pageview.Page, x, y float64) (follow.Spot, func()) {
	e := w.editor
	box := e.Chart.BoxAt(binder.Point{Page: page, X: x, Y: y})
	if box < 0 || e.Chart.Boxes[box].Bar == 0 {
		return follow.Spot{}, nil
	}
	return w.spot(box), func() {
		bar := e.Chart.Boxes[box].Bar
		w.followed = box // the page need not move from under the pointer
		if kit.Shifted() {
			w.try(e.Leap(bar))
		} else if step, played := e.Pass(bar); played {
			w.aim(step)
		} else {
			w.frame.Remark("This recording does not play bar " + e.Chart.Label(bar) + ". If it does, Shift-click it when it is next.")
		}
	}
}

// aim makes a step the next to be tapped, and goes to a little before it.
func (w *Window) aim(step int) {
	if from, known := w.editor.Aim(step); known {
		w.seek(from)
		w.strip.reveal(w.editor.Take()[w.editor.Current()].At)
	}
	w.refresh()
}

func (w *Window) tap() {
	if !w.bar.Playing() && w.bar.Position() == 0 && !w.editor.Take().Begun() {
		w.bar.Toggle()
		return
	}
	w.try(w.editor.Tap(w.position()))
}

func (w *Window) backUp() {
	from, err := w.editor.BackUp()
	if err == nil {
		w.seek(from)
	}
	w.try(err)
}

// hear plays from the very downbeat, which is how to tell whether it is right.
func (w *Window) hear() {
	if w.seek(w.editor.Audition()); !w.bar.Playing() {
		w.bar.Toggle()
	}
}

func (w *Window) nextUnsure() {
	if step, found := w.editor.NextUnsure(); found {
		w.aim(step)
	} else {
		w.frame.Remark("No bar of this recording is in doubt.")
	}
}
