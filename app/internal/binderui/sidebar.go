package binderui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/binder"
)

// step is a stage of the work, and a tab of the sidebar.
type step int

const (
	barsStep step = iota
	repeatsStep
	tapStep
	alignStep
)

func (s step) String() string { return [...]string{"Bars", "Repeats", "Tap", "Align"}[s] }

// timed reports whether the step is about a recording, and not the score.
func (s step) timed() bool { return s >= tapStep }

const sidebarWidth = 316

// panel is the controls of one step.
type panel struct {
	content *fyne.Container
	update  func()
}

// sidebar leads through the steps.
type sidebar struct {
	window *Window
	object fyne.CanvasObject
	tabs   []*kit.Button
	panels []panel
	shown  *fyne.Container
	scroll *container.Scroll
	// onward leads to the next step, and from the last two to the result.
	onward *kit.Button
	// subjects has the lists of movements and scores.
	subjects *fyne.Container
	// from is the recording that the user wants others aligned from, or -1.
	from int
}

func newSidebar(w *Window) *sidebar {
	s := &sidebar{window: w, subjects: container.New(layout.NewFormLayout()), from: -1}
	s.panels = []panel{s.barsPanel(), s.repeatsPanel(), s.tapPanel(), s.alignPanel()}
	tabs, all := container.NewGridWithColumns(len(s.panels)), kit.Column(0, nil)
	for i, action := range w.actions.steps {
		s.tabs = append(s.tabs, kit.NewButton(action))
		tabs.Add(s.tabs[i])
		all.Add(s.panels[i].content)
	}
	s.scroll = container.NewVScroll(kit.Inset(all, 4, 12))
	s.onward = kit.NewButton(&kit.Action{Icon: theme.NavigateNextIcon(), Do: func() {
		_, action := s.next()
		action.Do()
	}})
	s.onward.IconPlacement = widget.ButtonIconTrailingText
	top := kit.Inset(kit.Column(6, nil, kit.Inset(s.subjects, 0, 6), tabs), 6, 6)
	s.object = kit.Wide(kit.OnPanel(kit.Column(0, s.scroll, top, s.scroll, kit.Inset(s.onward, 6, 12))), sidebarWidth)
	return s
}

// next gives what a user who has finished the step does.
func (s *sidebar) next() (label string, action *kit.Action) {
	w := s.window
	unbound := slices.ContainsFunc(w.editor.Recordings, func(r binder.Recording) bool { return !w.editor.Chart.Takes[r.ID].Begun() })
	if !w.step.timed() || w.step == tapStep && unbound && len(w.editor.Recordings) > 1 {
		return "Go On to " + (w.step + 1).String(), w.actions.steps[w.step+1]
	}
	return w.actions.listen.Label, w.actions.listen
}

func (s *sidebar) update() {
	now := s.panels[s.window.step]
	before, wasShown := now.content.MinSize(), s.shown == now.content
	s.shown = now.content
	if label, _ := s.next(); label != s.onward.Text {
		s.onward.SetText(label)
	}
	for i, panel := range s.panels {
		s.tabs[i].SetActive(step(i) == s.window.step)
		kit.SetVisible(panel.content, step(i) == s.window.step)
	}
	if now.update(); !wasShown || now.content.MinSize() != before {
		for range 2 { // wrapped text knows its height only once it has its width
			s.scroll.Content.Refresh()
		}
		s.scroll.Refresh()
	}
}

// paragraph is wrapped text that changes.
type paragraph struct {
	*fyne.Container
	text  string
	style kit.Style
}

func newParagraph() *paragraph { return &paragraph{Container: container.NewStack()} }

func (p *paragraph) set(text string, style kit.Style) {
	if text != p.text || style != p.style {
		p.text, p.style, p.Objects = text, style, []fyne.CanvasObject{frame.Flush(kit.NewParagraph(text, style))}
		p.Refresh()
	}
}

func hint(text string) fyne.CanvasObject { return frame.Flush(kit.NewParagraph(text, kit.Quiet)) }

// buttonGrid sets buttons two abreast, and gives each by its action.
func buttonGrid(actions ...*kit.Action) (*fyne.Container, map[*kit.Action]*kit.Button) {
	grid, buttons := container.NewGridWithColumns(2), map[*kit.Action]*kit.Button{}
	for _, action := range actions {
		buttons[action] = kit.NewButton(action)
		grid.Add(buttons[action])
	}
	return grid, buttons
}

// setOn shows whether what a button toggles is so.
func setOn(button *kit.Button, on bool) {
	importance := widget.MediumImportance
	if on {
		importance = widget.HighImportance
	}
	if button.Importance != importance {
		button.Importance = importance
		button.Refresh()
	}
}

// replace gives a list new rows.
func replace(list *fyne.Container, rows []fyne.CanvasObject) {
	list.Objects = rows
	kit.SetVisible(list, len(rows) > 0)
	list.Refresh()
}
