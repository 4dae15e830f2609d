package app

import (
	"cmp"

	"reprise/app/internal/binderui"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/timelineui"
	"reprise/internal/binder"
	"reprise/internal/drafts"
	"reprise/internal/timelinefile"
)

// offerDrafts offers back, in a window, the work that an earlier run left unsaved.
// What the user neither recovers nor discards is offered again next time.
func (s *shell) offerDrafts(f *frame.Frame) {
	go func() {
		timelines, bindings := s.drafts.Abandoned(), s.bindingDrafts.Abandoned()
		f.Do(func() {
			for _, draft := range timelines {
				offer(f, draft, "“"+cmp.Or(draft.Title, "Untitled")+"” was", s.recoverDraft)
			}
			for _, draft := range bindings {
				if draft.Origin == s.identity {
					offer(f, draft, "the bars of “"+draft.Title+"” were", s.recoverBinding)
				}
			}
		})
	}()
}

func offer(f *frame.Frame, draft drafts.Abandoned, whatWas string, reopen func(*frame.Frame, drafts.Abandoned)) {
	f.Notify(frame.Notice{
		Text: "Reprise ended before " + whatWas + " saved, on " + draft.Modified.Format("2 January at 15:04") + ".",
		Actions: []*kit.Action{
			{Label: "Recover", Do: func() { reopen(f, draft) }},
			{Label: "Discard", Do: func() {
				if err := draft.Discard(); err != nil {
					f.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
				}
			}},
		},
	})
}

func (s *shell) recoverBinding(f *frame.Frame, abandoned drafts.Abandoned) {
	go func() {
		recovered, draft, err := drafts.RecoverDocument(abandoned, binder.ReadDraft)
		f.Do(func() {
			if err != nil {
				f.Notify(frame.Notice{Text: "The bars cannot be recovered. " + frame.Explain(err), Failure: true})
			} else {
				s.openBinder(binderui.Source{Recovered: &recovered, Draft: draft})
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
