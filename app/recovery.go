package app

import (
	"cmp"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/timelineui"
	"reprise/internal/drafts"
	"reprise/internal/timelinefile"
)

// offerDrafts offers back, in a window, the timelines that an earlier run left unsaved.
// One that the user neither recovers nor discards is offered again next time.
func (s *shell) offerDrafts(f *frame.Frame) {
	go func() {
		abandoned := s.drafts.Abandoned()
		f.Do(func() {
			for _, draft := range abandoned {
				f.Notify(frame.Notice{
					Text: "Reprise ended before “" + cmp.Or(draft.Title, "Untitled") + "” was saved, on " + draft.Modified.Format("2 January at 15:04") + ".",
					Actions: []*kit.Action{
						{Label: "Recover", Do: func() { s.recoverDraft(f, draft) }},
						{Label: "Discard", Do: func() {
							if err := draft.Discard(); err != nil {
								f.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
							}
						}},
					},
				})
			}
		})
	}()
}

func (s *shell) recoverDraft(f *frame.Frame, abandoned drafts.Abandoned) {
	go func() {
		source := timelineui.Source{Path: abandoned.Origin, Unsaved: true}
		var err error
		source.Timeline, source.Draft, err = abandoned.Recover()
		if file, missing := timelinefile.Open(abandoned.Origin); missing == nil {
			source.Saved, source.Native = file.Timeline, file.Native
		}
		f.Do(func() {
			if err != nil {
				f.Notify(frame.Notice{Text: "The timeline cannot be recovered. " + frame.Explain(err), Failure: true})
			} else {
				s.openTimeline(source)
			}
		})
	}()
}
