package timelineui

import (
	"context"
	"errors"
	"strings"

	"reprise/app/internal/frame"
	"reprise/app/internal/newtimeline"
	"reprise/internal/align"
	"reprise/internal/carry"
	"reprise/internal/timelinesound"
)

// Opener is a shell that can open a timeline as unsaved and with findings, which no command can say.
type Opener interface{ OpenTimeline(Source) }

func (w *window) chooseCarry() {
	w.inspector.finishTime()
	if w.sound == nil {
		w.frame.Remark("A timeline is carried by its sound, so this one needs its own recording first.")
		return
	}
	newtimeline.ChoosePerformance(w.frame, "Carry the timeline to another performance", w.shown, w.sound, w.carryTo)
}

func (w *window) carryTo(target timelinesound.Stretch) {
	t, sound, title, name := w.shown, w.sound, w.title(), target.Sound.Title
	if sound == nil { // it went while the dialog was open
		return
	}
	w.lastCarry.dismiss()
	frame.Work(w.frame, "Aligning with “"+name+"”…", func(ctx context.Context, progress func(float64)) (carry.Result, error) {
		return carry.Across(ctx, t, sound, target, progress)
	}, func(result carry.Result, err error) {
		switch {
		case errors.Is(err, context.Canceled):
		case err != nil:
			w.lastCarry = w.frame.Notify(frame.Notice{Text: "The timeline was not carried. " + whyNot(err, name), Failure: true})
		default:
			result.Timeline.Title = retitled(title, sound.Title, name)
			w.frame.Shell.(Opener).OpenTimeline(Source{Timeline: result.Timeline, Unsaved: true, Carried: true, Findings: result.Findings})
		}
	})
}

// retitled names the new recording, in place of the old one if the title names that.
func retitled(title, from, to string) string {
	if title == from {
		return to
	}
	return strings.TrimSuffix(title, " · "+from) + " · " + to
}

func whyNot(err error, name string) string {
	fault, ofOne := errors.AsType[*align.RecordingError](err)
	switch {
	case errors.Is(err, align.ErrDifferentMusic):
		return "Its music was not found in “" + name + "”. Choose another performance of the same piece."
	case ofOne && fault.Second:
		return "“" + name + "” cannot be used. " + frame.Explain(fault.Err)
	case ofOne:
		return "Its own sound cannot be used. " + frame.Explain(fault.Err)
	}
	return frame.Explain(err)
}
