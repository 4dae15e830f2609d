package timelineui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/carry"
	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/words"
	"reprise/timeline"
)

// review leads through the places to check in a timeline that was carried here.
type review struct {
	findings []carry.Finding
	// reviewed is the finding last gone to, or -1.
	reviewed   int
	reviewText *kit.Text
	// endReview takes the strip away, and is nil while there is none.
	endReview outcome
}

// reviewActions gives none for a timeline with nothing to check.
func (w *window) reviewActions() []*kit.Action {
	if len(w.findings) == 0 {
		return nil
	}
	previous := func() { w.goToFinding((max(w.reviewed, 0) + len(w.findings) - 1) % len(w.findings)) }
	next := func() { w.goToFinding((w.reviewed + 1) % len(w.findings)) }
	return []*kit.Action{
		{Label: "Previous Place to Check", Icon: theme.NavigateBackIcon(), Key: key(fyne.KeyK).Shift(), Do: previous},
		{Label: "Next Place to Check", Icon: theme.NavigateNextIcon(), Key: key(fyne.KeyK), Do: next},
		{Label: "All Places to Check…", Icon: theme.ListIcon(), Do: w.listFindings},
	}
}

func (w *window) announceCarried() {
	if len(w.findings) == 0 {
		w.frame.Notify(frame.Notice{Text: "The timeline was carried to this performance, and every point was found. The original is unchanged."})
	} else {
		w.showReview("The timeline was carried to this performance, with " + words.Count(len(w.findings), "place") + " to check. The original is unchanged.")
	}
}

func (w *window) showReview(text string) {
	if w.endReview == nil {
		actions := w.reviewActions()
		w.reviewText = kit.NewText("", kit.Body)
		w.endReview = w.frame.Strip(kit.Row(6, w.reviewText, widget.NewIcon(theme.NewPrimaryThemedResource(theme.InfoIcon())), w.reviewText,
			kit.NewFlatButton(actions[0], "Previous"), kit.NewFlatButton(actions[1], "Next"), kit.NewFlatButton(actions[2], "List"),
			kit.NewIconButton(&kit.Action{Label: "Dismiss", Icon: theme.CancelIcon(), Do: func() {
				w.endReview()
				w.endReview = nil
			}})), theme.ColorNameSelection)
	}
	w.reviewText.SetText(text)
}

// describe gives what a finding is about, and what happened to it.
func describe(f carry.Finding) (subject, fate string) {
	const longest = 40
	if subject = words.Capitalised(string(f.Thing)); f.Label != "" {
		label := []rune(f.Label)
		if len(label) > longest {
			label = append(label[:longest], '…')
		}
		subject += " “" + string(label) + "”"
	}
	switch subject += " from " + clock.Format(clock.Duration(f.Was)); {
	case f.Kind == carry.Unsure:
		return subject, "The alignment is unsure here. Listen, and move it if need be."
	case f.Kind == carry.Displaced:
		return subject, "This performance lacks its passage, so it stands at the cut."
	case f.Kind == carry.Omitted && f.Thing == carry.Marker:
		return subject, "This performance leaves out its passage, so it stands at the cut."
	case f.Kind == carry.Omitted && f.Label != "":
		return subject, "This performance leaves it out. A marker keeps its label and note."
	case f.Kind == carry.Omitted:
		return subject, "This performance leaves it out. A marker keeps any note."
	case f.Kind == carry.Shortened:
		return subject, "This performance leaves out a part of it."
	}
	return subject, "This performance plays it once more. That pass has no timepoints yet."
}

func (w *window) goToFinding(index int) {
	f := w.findings[index]
	w.reviewed = index
	subject, fate := describe(f)
	w.showReview(fmt.Sprintf("%d of %d · %s: %s", index+1, len(w.findings), subject, fate))
	w.editor.Select(itemOf(w.shown, f))
	w.bar.Seek(clock.Duration(f.At))
	w.reveal()
}

// itemOf gives what a finding became, unless that has since been moved or deleted.
func itemOf(t *timeline.Timeline, f carry.Finding) diagram.Item {
	label := f.Label
	if f.Kind == carry.Omitted {
		label = carry.LeftOut(label)
	}
	marker := slices.IndexFunc(t.Markers, func(p timeline.Point) bool { return p.Offset == f.At && p.Label == label })
	if marker >= 0 && (f.Thing == carry.Marker || f.Kind == carry.Omitted) {
		return diagram.Item{Kind: diagram.Marker, Index: marker}
	}
	if timepoint, found := t.FindTimepoint(f.At); found {
		return diagram.Item{Kind: diagram.Timepoint, Index: timepoint}
	}
	return diagram.Item{}
}

func (w *window) listFindings() {
	var choices []kit.Choice
	for _, f := range w.findings {
		subject, fate := describe(f)
		icon := map[carry.Kind]fyne.Resource{carry.Unsure: theme.QuestionIcon(), carry.Repeated: theme.MediaReplayIcon()}[f.Kind]
		if icon == nil {
			icon = theme.ContentCutIcon()
		}
		choices = append(choices, kit.Choice{Icon: icon, Label: words.Line(clock.Format(clock.Duration(f.At)), subject), Detail: fate})
	}
	var closeDialog func()
	list := kit.NewChoices()
	list.TwoLines, list.OnChoose = true, func(index int) {
		closeDialog()
		w.goToFinding(index)
	}
	list.Set(choices, max(w.reviewed, 0))
	closeDialog = w.frame.ShowDialog(frame.Dialog{
		Title: "Places to check", Content: list.Framed(), Size: fyne.NewSize(620, 460), Dismiss: "Close",
		Actions: []*kit.Action{{Label: "Go There", Do: func() { list.OnChoose(list.Selected()) }}},
	})
	w.frame.Window.Canvas().Focus(list.List)
}
