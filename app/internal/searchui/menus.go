package searchui

import (
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/details"
	"reprise/app/internal/identify"
	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/catalog"
)

// commands are the actions that also have buttons.
type commands struct{ back, forward, fields, reset *kit.Action }

func (w *Window) newCommands() commands {
	back, forward := kit.Key{Name: fyne.KeyLeft, Modifier: fyne.KeyModifierAlt}, kit.Key{Name: fyne.KeyRight, Modifier: fyne.KeyModifierAlt}
	if runtime.GOOS == "darwin" { // where those move through text by words
		back, forward = kit.Ctrl(fyne.KeyLeftBracket), kit.Ctrl(fyne.KeyRightBracket)
	}
	return commands{
		back:    &kit.Action{Label: "Back", Icon: theme.NavigateBackIcon(), Key: back, Do: func() { w.move(-1) }},
		forward: &kit.Action{Label: "Forward", Icon: theme.NavigateNextIcon(), Key: forward, Do: func() { w.move(1) }},
		fields:  &kit.Action{Label: "Fields and Filters", Icon: filterIcon, Key: kit.Ctrl(fyne.KeyF).Shift(), Do: w.toggleForm, Checked: w.formShown},
		reset:   &kit.Action{Label: "Start Again", Key: kit.Ctrl(fyne.Key0), Also: []kit.Key{kit.Plain(fyne.KeyEscape)}, Do: w.startAgain},
	}
}

func (w *Window) setMenus() {
	f := w.frame
	if w.browser.AtHome() {
		f.Offers = w.offers
		f.SetMenus(w.menus()...)
		return
	}
	f.Offers = nil
	library := kit.Menu{Title: "Library", Actions: append([]*kit.Action{
		{Label: "Search", Key: kit.Ctrl(fyne.KeyF), Also: []kit.Key{w.back.Key, kit.Plain(fyne.KeyEscape)}, Do: w.browser.GoHome},
		{Label: "Refresh", Key: kit.Ctrl(fyne.KeyR), Do: w.browser.Reload},
		f.PlayPauseAction(),
	}, w.browser.Actions()...)}
	f.SetMenus(append([]kit.Menu{library}, w.browser.Menus()...)...)
}

func (w *Window) menus() []kit.Menu {
	f := w.frame
	result := kit.Menu{Title: "Result"}
	for _, way := range append(ways[:len(ways):len(ways)], edit, bind) {
		result.Actions = append(result.Actions, &kit.Action{Label: way.label, Key: way.key, Do: func() { w.openSelected(way) }})
	}
	for _, cataloguers := range result.Actions[len(ways):] {
		cataloguers.Offered = f.Shell.Catalogues
	}
	result.Actions = append(result.Actions, identify.Action(f, func() []catalog.ID {
		if l, chosen := w.selection(); chosen && l.ID.Type() == catalog.TypeContainer {
			return []catalog.ID{l.ID}
		}
		return nil
	}))
	result.Actions = append(result.Actions, nil,
		&kit.Action{Label: "Open the Selection", Key: kit.Plain(fyne.KeyReturn), Do: func() { w.openSelected(ways...) }},
		&kit.Action{Label: "Select the Previous", Key: kit.Plain(fyne.KeyUp), Do: func() { w.choose(w.selected - 1) }},
		&kit.Action{Label: "Select the Next", Key: kit.Plain(fyne.KeyDown), Do: func() { w.choose(w.selected + 1) }})
	online := &kit.Action{
		Label: "Only What I Can Listen to or View", Key: kit.Ctrl(fyne.KeyM),
		Do:      func() { w.filter(func(q *api.Query) { q.Online = !q.Online }) },
		Checked: func() bool { return w.history.current().query.Online },
	}
	return []kit.Menu{{Title: "Library", Actions: append([]*kit.Action{
		{Label: "Search", Key: kit.Ctrl(fyne.KeyF), Do: func() { w.entry.Take(f.Window.Canvas()) }},
		w.fields, w.reset,
		{Label: "Refresh", Key: kit.Ctrl(fyne.KeyR), Do: w.Refresh},
		nil, w.back, w.forward,
		nil, w.choiceMenu("Show", shows), w.choiceMenu("Sort By", sorts), online,
		nil, f.PlayPauseAction(),
	}, w.browser.Actions()...)}, result}
}

func (w *Window) choiceMenu(label string, options []option) *kit.Action {
	menu := &kit.Action{Label: label}
	for _, o := range options {
		menu.Children = append(menu.Children, &kit.Action{
			Label: o.label, Do: func() { w.filter(o.set) }, Checked: func() bool { return o.is(w.history.current().query) },
		})
	}
	return menu
}

func (w *Window) showDetails(l api.Listing) {
	details.Open(w.frame, l.ID, func(id catalog.ID, title string) { w.explore(step{}, api.Listing{ID: id, Title: title}) })
}
