package timelineui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/diagram"
	"reprise/internal/timelineedit"
)

const (
	// projectorScale makes text legible from the back of a classroom.
	projectorScale = 1.6
	// The part of the height that the diagram has at first.
	editingSplit, presentingSplit = 0.63, 0.72
)

// presentation is the view for a projector: full screen, large text, no editing.
type presentation struct {
	presenting bool
	// quiz is nil unless labels are hidden.
	quiz    *timelineedit.Quiz
	heading *kit.Text
}

func (w *window) makePresentation(playing playCommands, selecting kit.Menu, viewing viewCommands) {
	hide := &kit.Action{Label: "Hide Labels", Icon: theme.VisibilityOffIcon(), Key: key(fyne.KeyH), Do: w.toggleQuiz, Checked: func() bool { return w.quiz != nil }}
	next := &kit.Action{Label: "Reveal", Icon: theme.VisibilityIcon(), Key: key(fyne.KeyReturn), Also: []kit.Key{key(fyne.KeyPageDown)}, Do: w.revealNext}
	leave := &kit.Action{
		Label: "End Presentation", Icon: theme.CancelIcon(), Key: key(fyne.KeyEscape), Also: []kit.Key{key(fyne.KeyF5)}, Do: func() { w.present(false) },
	}
	nothing := *selecting.Actions[len(selecting.Actions)-1]
	nothing.Key = key(fyne.KeyBackspace)
	selecting.Actions = append(slices.Clone(selecting.Actions[:len(selecting.Actions)-1]), &nothing)
	w.presentingMenus = []kit.Menu{{Title: "Present", Actions: []*kit.Action{hide, next, nil, leave}}, playing.menu, selecting, viewing.menu}
	w.heading = kit.NewText("", kit.Heading)
	w.presentingTools = kit.Toolbar(w.heading, kit.Gap(4), w.heading, w.toggle(hide, hide.Label), kit.NewFlatButton(next, next.Label), kit.Divider(),
		w.playButtons(playing), kit.Divider(), viewing.buttons(), kit.Divider(), kit.NewIconButton(leave))
}

func (w *window) present(on bool) {
	w.frame.Window.Canvas().Unfocus()
	w.presenting, w.quiz = on, nil
	menus, tools, scale := w.editingMenus, w.editingTools, 1.0
	if w.split.Offset = editingSplit; on {
		menus, tools, scale, w.split.Offset = w.presentingMenus, w.presentingTools, projectorScale, presentingSplit
	}
	w.heading.SetText(w.title())
	w.view.TextScale, w.tools.Objects = scale, []fyne.CanvasObject{tools}
	w.notes.setScale(scale)
	kit.SetVisible(w.inspector.object, !on)
	w.tools.Refresh()
	w.split.Refresh()
	w.frame.SetMenus(menus...)
	w.frame.Window.SetFullScreen(on)
	w.editor.Select(diagram.Item{})
}

func (w *window) toggleQuiz() {
	if w.quiz == nil {
		w.quiz = timelineedit.NewQuiz(w.shown)
	} else {
		w.quiz = nil
	}
	w.update()
	w.frame.RefreshMenus()
}

// revealNext shows the selected label, or else the next in the order of the music.
func (w *window) revealNext() {
	switch next, found := w.quiz.Next(); {
	case !found:
		w.frame.Remark("No label is hidden.")
	case !w.quiz.Reveal(w.editor.Current()):
		w.quiz.Reveal(next)
	}
	w.update()
}
