package opusui

import (
	"context"
	"slices"

	"reprise/app/internal/frame"
	"reprise/internal/client"
	"reprise/internal/follow"
	"reprise/v2x"
)

func (w *window) reload() {
	if w.opus == nil {
		return
	}
	work := w.opus.Work.ID
	frame.Run(&w.reloading, w.frame, func(ctx context.Context, library *client.Client) (*follow.Opus, error) {
		related, err := library.Related(ctx, work)
		if err != nil {
			return nil, err
		}
		return follow.NewOpus(v2x.Opus{Work: v2x.WorkRef{ID: v2x.ID(work)}}, related)
	}, func(opus *follow.Opus, err error) {
		if w.dismissStale(); err != nil {
			w.dismissStale = w.frame.Notify(frame.Notice{Text: "This window shows the work as it was before the catalogue changed. " + frame.Explain(err)})
		} else {
			w.adopt(opus)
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
