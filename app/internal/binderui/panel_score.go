package binderui

import (
	"cmp"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/binder"
	"reprise/internal/words"
	"reprise/v2x"
)

// listSubjects offers the other movements and scores, if there are any.
func (s *sidebar) listSubjects() {
	w, e := s.window, s.window.editor
	var rows []fyne.CanvasObject
	offer := func(noun string, names []string, chosen int, change func(*binder.Request, int)) {
		if len(names) > 1 {
			picker := kit.NewPicker(names, chosen, func(i int) { w.switchTo(func(r *binder.Request) { change(r, i) }) })
			rows = append(rows, kit.FieldLabel(noun), picker)
		}
	}
	var movements, scores []string
	for _, movement := range e.Movements {
		movements = append(movements, movement.Name)
	}
	for _, score := range e.Scores {
		scores = append(scores, score.Holder.DisplayTitle.Text)
	}
	offer("Movement", movements, e.Movement, func(r *binder.Request, i int) { r.Movement = e.Movements[i].Node })
	offer("Score", kit.Shorten(scores, e.Work.FamiliarTitle().Text), e.Score, func(r *binder.Request, i int) { r.Score = v2x.ID(e.Scores[i].Record.ID) })
	replace(s.subjects, rows)
	s.object.Refresh() // the tabs and the panel below make room
}

func (s *sidebar) barsPanel() panel {
	w, a := s.window, &s.window.actions
	summary, selected := newParagraph(), kit.NewText("", kit.Strong)
	pickup := a.signs[binder.Pickup]
	grid, buttons := buttonGrid(a.first, a.last, pickup, a.number, a.split, a.join, a.rest, a.out)
	find := kit.NewButton(a.find)
	content := kit.Column(10, nil, summary.Container,
		hint("Drag a barline to move it, and double-click to add or remove one. Drag a box around a system that was missed."),
		kit.NewRule(), selected, grid, kit.NewRule(), find)
	return panel{content, func() {
		e := w.editor
		summary.set(s.barsSummary())
		first, _ := e.Selection()
		selected.SetText(selectedName(e))
		for _, button := range buttons {
			button.SetEnabled(first >= 0)
		}
		setOn(buttons[pickup], e.Has(binder.Pickup))
		setOn(buttons[a.out], first >= 0 && e.Chart.Boxes[first].Out)
		setOn(buttons[a.rest], first >= 0 && e.Chart.Boxes[first].Joined)
		find.SetEnabled(!w.busy)
	}}
}

func selectedName(e *binder.Editor) string {
	if e.Focus() < 0 {
		return "Click a bar"
	}
	return cmp.Or(e.SelectedName(), "Not a bar of this piece")
}

func (s *sidebar) barsSummary() (string, kit.Style) {
	c := &s.window.editor.Chart
	switch printed := c.Printed(); {
	case len(c.Boxes) == 0 && s.window.busy:
		return "Looking for the bars…", kit.Strong
	case c.Fixed && printed != len(c.Bars):
		return fmt.Sprintf("The work has %s, and this score shows %d. Correct it until the numbers agree.", words.Count(len(c.Bars), "bar"), printed),
			kit.Style{Color: theme.ColorNameError, Bold: true}
	case printed == 0:
		return "No bars yet", kit.Strong
	case c.Fixed:
		return words.Count(printed, "bar") + ", as many as the work has", kit.Strong
	default:
		return fmt.Sprintf("%s, numbered %s to %s", words.Count(printed, "bar"), c.Bars[0].Label, c.Bars[len(c.Bars)-1].Label), kit.Strong
	}
}

func (s *sidebar) repeatsPanel() panel {
	w, a := s.window, &s.window.actions
	selected, order, sections := kit.NewText("", kit.Strong), newParagraph(), kit.Column(0, nil)
	grid, buttons := buttonGrid(a.repeat, a.clear, a.endings[0], a.endings[1],
		a.signs[binder.DaCapo], a.signs[binder.Fine], a.signs[binder.DalSegno], a.signs[binder.Segno], a.signs[binder.ToCoda], a.signs[binder.Coda])
	buttons[a.section] = kit.NewButton(a.section)
	content := kit.Column(10, nil, selected, grid, order.Container, kit.NewRule(), buttons[a.section], sections)
	var listed []binder.Outlined
	return panel{content, func() {
		e := w.editor
		_, _, err := e.SelectedBars()
		if selected.SetText(selectedName(e)); e.Focus() < 0 {
			selected.SetText("Drag across some bars, or Shift-click")
		}
		for _, button := range buttons {
			button.SetEnabled(err == nil)
		}
		for sign, action := range a.signs {
			if button := buttons[action]; button != nil {
				setOn(button, e.Has(sign))
			}
		}
		order.set("Played as: "+cmp.Or(e.Chart.Order(), "nothing yet"), kit.Body)
		if outline := e.Chart.Outline(); !slices.Equal(outline, listed) {
			listed = outline
			replace(sections, s.sectionRows(outline))
		}
	}}
}

func (s *sidebar) sectionRows(outline []binder.Outlined) (rows []fyne.CanvasObject) {
	w := s.window
	for _, part := range outline {
		name := kit.NewText(words.Line(part.Label, part.Title), kit.Body)
		rows = append(rows, kit.Row(2, name, kit.Gap(float32(12*min(part.Depth, 4))), name, kit.NewLabel(cmp.Or(part.Bars, "no bars"), kit.Quiet),
			kit.NewIconButton(&kit.Action{Label: "Give It the Selected Bars", Icon: look.Bracket, Do: func() { w.try(w.editor.SetSectionBars(part.Node)) }}),
			kit.NewIconButton(&kit.Action{Label: "Rename", Icon: look.Annotate, Do: func() {
				w.ask(question{title: "Rename the section", verb: "Rename", text: part.Label, answer: func(text string) error { return w.editor.RenameSection(part.Node, text) }})
			}}),
			kit.NewIconButton(&kit.Action{Label: "Remove the Section", Icon: theme.DeleteIcon(), Do: func() {
				w.editor.RemoveSection(part.Node)
				w.refresh()
			}})))
	}
	return rows
}
