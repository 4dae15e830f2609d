package opusui

import (
	"cmp"
	"slices"
	"time"

	"reprise/app/internal/frame"
	"reprise/bookmarks"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/follow"
	"reprise/v2x"
)

func (w *window) showing() frame.Showing {
	s := frame.At(w.here, w.goTo)
	s.OnBookmarks, s.Recording = w.tick, func() catalog.ID { return w.recording().Holder.ID }
	return s
}

// here is named as in "Allegro con brio (M 32)".
func (w *window) here() frame.Place {
	from, to := w.bar.Here()
	begin, end := clock.Offset[follow.Offset](from), clock.Offset[follow.Offset](to)
	recording, work := w.recording(), w.opus.Work
	first, name, where := recording.Place(begin), work.FamiliarTitle().Text, clock.Format(from)
	if first.Section != nil {
		name = cmp.Or(first.Section.Title, first.Section.Label, name)
	}
	switch last := recording.Place(end - 1); {
	case first.Bar == nil && end > 0:
		where += "–" + clock.Format(to)
	case first.Bar == nil:
	case end > 0 && last.Bar != nil && last.Bar != first.Bar:
		where = "M " + first.Bar.Label + "–" + last.Bar.Label
	default:
		where = "M " + first.Bar.Label
	}
	whole := v2x.NodeID(work.Structure.ID)
	return frame.Place{
		Name: name + " (" + where + ")", FullName: recording.Holder.DisplayTitle.Text + "; " + w.score().Holder.DisplayTitle.Text,
		Command: v2x.Opus{
			Instantiations: []v2x.InstantiationRef{
				{ID: v2x.ID(recording.Record.ID), Offset: v2x.InstantiationOffset(begin), EndOffset: v2x.InstantiationOffset(end)},
				{ID: v2x.ID(w.score().Record.ID)},
			},
			Work: v2x.WorkRef{ID: v2x.ID(work.ID), StartNode: whole, EndNode: whole},
		},
	}
}

// own gives a command's reference to the recording that is open.
func (w *window) own(command v2x.Command) (v2x.InstantiationRef, bool) {
	c, _ := command.(v2x.Opus)
	if i := slices.IndexFunc(c.Instantiations, func(ref v2x.InstantiationRef) bool { return catalog.ID(ref.ID) == w.recording().Record.ID }); i >= 0 {
		return c.Instantiations[i], true
	}
	return v2x.InstantiationRef{}, false
}

func (w *window) goTo(command v2x.Command) bool {
	c, isOpus := command.(v2x.Opus)
	if _, ok := w.own(command); !ok || !isOpus {
		return false
	}
	there, err := follow.NewOpus(c, w.opus.Related)
	if err != nil || there.Score != w.opus.Score {
		return false
	}
	w.arrive(there)
	w.resumeFollowing()
	return true
}

func (w *window) arrive(at *follow.Opus) {
	w.bar.Select(clock.Duration(at.Begin), clock.Duration(at.End))
	w.bar.Arrive(clock.Duration(at.Start))
}

func (w *window) tick(tree *bookmarks.Tree) {
	w.bar.ShowBookmarks(tree, func(command v2x.Command) (time.Duration, bool) {
		ref, ok := w.own(command)
		return clock.Duration(ref.Offset), ok
	})
}

// selectThrough selects from the bar that sounds, or the start of the range, through the one that begins at an offset.
func (w *window) selectThrough(start follow.Offset) {
	from, _ := w.bar.Here()
	firstBegin, firstEnd := w.recording().Around(clock.Offset[follow.Offset](from))
	lastBegin, lastEnd := w.recording().Around(start)
	w.bar.Select(clock.Duration(min(firstBegin, lastBegin)), clock.Duration(max(firstEnd, lastEnd)))
	w.bar.Announce()
}

// selection is all that decides which regions are marked as selected.
type selection struct {
	recording, score int
	begin, end       follow.Offset
}

func (w *window) showSelection() {
	begin, end := w.bar.Selection()
	now := selection{w.opus.Recording, w.opus.Score, clock.Offset[follow.Offset](begin), clock.Offset[follow.Offset](end)}
	if now == w.marked {
		return
	}
	if w.marked = now; end == 0 {
		w.view.SetSelection(nil)
		return
	}
	score, recording := w.score(), w.recording().Recording
	w.view.SetSelection(func(page catalog.ContainerOffset) []*catalog.Region {
		return score.Regions(recording, now.begin, now.end, page)
	})
}
