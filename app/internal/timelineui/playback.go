package timelineui

import (
	"time"

	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/timelineedit"
	"reprise/internal/words"
	"reprise/player"
	"reprise/timeline"
)

type playback struct {
	looping bool
	// once stops at the end of the selection, until another is made.
	once bool
	// bounds is what the transport has been told.
	bounds player.Range
}

// follow brings the playhead and the notes to what is being heard.
func (w *window) follow(status player.Status) {
	at := clock.Offset[timeline.Offset](status.Position)
	if status.Position == w.bounds.End && w.bounds.End > 0 {
		at-- // the notes stay with what has just ended
	}
	w.view.SetPlayhead(status.Position)
	w.notes.show(w.editor.Timeline(), timelineedit.Sounding(w.editor.Timeline(), at), w.quiz)
	caption := ""
	if bar, ok := w.view.Bars.At(min(at, w.shown.Length()-1)); ok {
		caption = "m. " + bar.Label
	}
	switch {
	case w.looping:
		w.bar.SetCaption(words.Line("Looping", caption))
	case w.sound == nil && !w.searching:
		w.bar.SetCaption("No sound")
	default:
		w.bar.SetCaption(caption)
	}
}

func (w *window) markTimepoints() {
	marks := make([]time.Duration, len(w.shown.Timepoints)-1)
	for i := range marks {
		marks[i] = clock.Duration(w.shown.Timepoints[i].Offset)
	}
	w.bar.SetMarks(marks)
}

// updateRange tells the transport where to stop or loop.
func (w *window) updateRange() {
	start, end := w.editor.Extent()
	wanted := player.Range{Begin: clock.Duration(start), End: clock.Duration(end), Loop: w.looping}
	w.once = w.once && wanted.Begin == w.bounds.Begin && wanted.End == w.bounds.End
	switch {
	case w.looping && start == end:
		wanted.Begin, wanted.End = 0, clock.Duration(w.shown.Length())
	case start == end, !w.looping && !w.once && !w.shown.StopAtSelectionEnd:
		wanted = player.Range{}
	}
	if wanted != w.bounds {
		w.bounds = wanted
		w.bar.SetRange(wanted)
		w.keepInLoop()
	}
}

// playSelection plays the selected bubbles and stops, or plays on from a point.
func (w *window) playSelection() {
	if w.editor.Current().Kind == diagram.None {
		w.frame.Remark("Select what to play first.")
		return
	}
	start, end := w.editor.Extent()
	w.once, w.bounds = true, player.Range{Begin: clock.Duration(start), End: clock.Duration(end), Loop: !w.looping}
	w.updateRange() // which always differs from that, and so is passed on
	w.bar.PlayFrom(clock.Duration(start))
}

func (w *window) toggleLoop() {
	w.looping = !w.looping
	w.update()
	w.frame.RefreshMenus()
}

func (w *window) keepInLoop() {
	if at := w.bar.Position(); w.looping && (at < w.bounds.Begin || at >= w.bounds.End) {
		w.bar.Seek(w.bounds.Begin)
	}
}

// cue puts the playhead at a new selection, unless that would interrupt the music.
func (w *window) cue() {
	if start, _ := w.editor.Extent(); w.editor.Current().Kind != diagram.None && !w.bar.Playing() {
		w.bar.Seek(clock.Duration(start))
	}
	w.keepInLoop()
}
