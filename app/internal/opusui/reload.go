package opusui

import (
	"context"
	"slices"

	"reprise/app/internal/frame"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/v2x"
)

func (w *window) reload() {
	if w.opus == nil {
		return
	}
	work := w.opus.Work.ID
	frame.Run(&w.reloading, w.frame, func(ctx context.Context, library *client.Client) (offer, error) {
		o, err := readOffer(ctx, library, v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(work)}})
		if err == nil && o.Opus == nil {
			err = o.instead[0].why
		}
		return o, err
	}, func(o offer, err error) {
		if w.dismissStale(); err != nil {
			w.dismissStale = w.frame.Notify(frame.Notice{Text: "This window shows the work as it was before the catalogue changed. " + frame.Explain(err)})
		} else {
			open := []catalog.ID{w.recording().Holder.ID, w.score().Holder.ID}
			w.withheld = o.withheld
			w.adopt(o.Opus)
			w.sayWhatIsWithheld(slices.DeleteFunc(slices.Clone(o.withheld), func(one withholding) bool { return !slices.Contains(open, one.holder.ID) }))
		}
	})
}

// adopt goes over to newer records. Sound and pages that are the same are not loaded again.
func (w *window) adopt(opus *follow.Opus) {
	recording, score := w.recording(), w.score()
	kept := slices.IndexFunc(opus.Recordings, func(r follow.OpusRecording) bool { return r.Record.Is(recording.Record.ID) })
	opus.Recording = max(kept, 0)
	opus.Score = max(slices.IndexFunc(opus.Scores, func(s follow.OpusScore) bool { return s.Record.Is(score.Record.ID) }), 0)
	w.opus, w.marked, w.turnedTo = opus, selection{}, nil
	w.frame.SetSubject(opus.Work.FamiliarTitle().Text)
	w.offerChoices()
	if w.score().Holder.ID != score.Holder.ID || !slices.Equal(w.score().Pages, score.Pages) {
		w.loadScore()
	}
	if now := w.recording().Recording; slices.Equal(now.Run(), recording.Run()) {
		w.listSections()
		w.bar.SetMarks(w.marks())
	} else {
		w.loadRecording(func(at follow.Offset) follow.Offset { return recording.Rebound(at, now) })
	}
	w.bar.Update()
}
