package cataloguerui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/words"
)

func (w *Window) showHeading() {
	d := w.draft
	head, kind := d.Record.Head(), words.Capitalised(d.Record.Type().Noun())
	w.frame.SetSubject(kit.Body.Shorten(d.Title(), 600))
	w.title.SetText(d.Title())
	if w.stamp.SetText(kind + " · not saved yet"); !d.IsNew() {
		w.stamp.SetText(words.Line(kind, string(head.ID), fmt.Sprint("revision ", head.Revision), "saved "+stampText(head.Updated)))
	}
	w.back.SetEnabled(w.earlier() >= 0)
	w.undo.SetEnabled(d.CanUndo())
	w.redo.SetEnabled(d.CanRedo())
	w.save.SetEnabled(d.Dirty() || d.IsNew())
}

func stampText(access catalog.AccessInfo) string {
	text := access.Time.Local().Format("2 Jan 2006, 15:04")
	if access.User != "" {
		text += " by " + access.User
	}
	return text
}

func (w *Window) showTabs() {
	var actions []*kit.Action
	labels := []string{string(w.page)}
	for _, p := range w.pageList() {
		action := &kit.Action{Label: string(p), Do: func() { w.turnTo(p) }}
		if count := w.count(p); count > 0 {
			action.Label += fmt.Sprintf(" (%d)", count)
		}
		if slices.ContainsFunc(w.found.Of(catalog.Fault), func(f catalog.Problem) bool { return w.pageOf(f.Field) == p }) {
			action.Icon = theme.NewErrorThemedResource(theme.WarningIcon())
		}
		actions, labels = append(actions, action), append(labels, fmt.Sprint(action.Label, action.Icon != nil))
	}
	if slices.Equal(labels, w.shownTabs) {
		return
	}
	w.shownTabs, w.tabs.Objects = labels, nil
	for i, action := range actions {
		button := kit.NewButton(action)
		button.Importance = widget.LowImportance
		w.tabs.Add(underlined(button, w.pageList()[i] == w.page))
	}
}

func (w *Window) count(p page) (count int) {
	if container, is := w.draft.Record.(*catalog.Container); is && p == candidatesPage {
		for _, candidate := range container.Candidates {
			if candidate.Verdict == "" {
				count++
			}
		}
	} else if p == usersPage {
		count = w.draft.UsedBy.Total
	}
	return count
}
