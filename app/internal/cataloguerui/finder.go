package cataloguerui

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/words"
)

// shelves are what the finder can list. The last is the containers that await review.
var shelves = []struct {
	label string
	of    catalog.Type
}{
	{"Containers", catalog.TypeContainer}, {"Works", catalog.TypeWork}, {"Contributors", catalog.TypeContributor}, {"Candidates to Review", ""},
}

// finder is the list of records at the left of the window.
type finder struct {
	asker
	window *Window
	object fyne.CanvasObject
	entry  *kit.Entry
	picker *kit.Picker
	list   *kit.Choices
	status *kit.Text
	shelf  int
	shown  found
}

func newFinder(w *Window) *finder {
	f := &finder{asker: asker{frame: w.frame}, window: w, entry: kit.NewEntry(), list: kit.NewChoices(), status: kit.NewText("", kit.Caption)}
	var labels []string
	for _, shelf := range shelves {
		labels = append(labels, shelf.label)
	}
	f.list.TwoLines, f.entry.SharesUndo = true, true
	f.picker = kit.NewPicker(labels, 0, f.turnTo)
	f.entry.PlaceHolder, f.entry.Icon = "Words or an ID", theme.SearchIcon()
	f.entry.OnChanged = func(string) { f.reload() }
	open := func() {
		if len(f.shown.ids) > 0 {
			f.list.Select(max(f.list.Selected(), 0))
			w.GoTo(f.shown.ids[f.list.Selected()])
		}
	}
	f.list.OnSelect, f.list.OnChoose = func(int) { open() }, func(int) { open() }
	f.entry.OnKey = func(event *fyne.KeyEvent) bool {
		if kit.IsEnter(event) {
			f.whenAnswered(open)
			return true
		}
		return f.list.Key(event)
	}
	rows := kit.Inset(f.list.List, 4, 6)
	f.object = kit.OnPanel(kit.Column(0, rows, kit.Inset(kit.Column(6, nil, f.picker, f.entry), 8, 8), rows, kit.Inset(f.status, 8, 14)))
	f.reload()
	return f
}

func (f *finder) reviewing() bool { return shelves[f.shelf].of == "" }

func (f *finder) turnTo(shelf int) {
	f.shelf = shelf
	f.picker.Choose(shelf)
	f.reload()
	f.entry.Take(f.frame.Window.Canvas())
}

func (f *finder) reload() {
	of, typed := shelves[f.shelf].of, f.entry.Text
	f.ask(func(ctx context.Context, library *client.Client) (found, error) {
		if of == "" && len(words.Split(typed)) == 0 {
			page, err := library.Reviews(ctx, 0)
			return listed(page), err
		} else if of == "" {
			of = catalog.TypeContainer
		}
		return find(ctx, library, of, strings.TrimSpace(typed))
	}, func(result found, err error) {
		f.status.SetText(tally(len(result.ids), result.total, err))
		if slices.Equal(result.ids, f.shown.ids) {
			f.list.Update(result.choices)
			return
		}
		f.shown = result
		f.list.Set(result.choices, slices.IndexFunc(result.ids, func(id catalog.ID) bool {
			return typed == "" && f.window.draft != nil && f.window.draft.Record.Head().ID == id
		}))
	})
}
