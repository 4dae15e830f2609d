package cataloguerui

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/cataloguing"
	"reprise/internal/client"
	"reprise/internal/words"
)

// lookUp is a request to choose a record.
type lookUp struct {
	of           catalog.Type
	title, typed string
	// among, if set, lists the records that use it in place of a search.
	among catalog.ID
	// makes offers a new record under the name that is typed.
	makes  bool
	chosen func(catalog.Record)
	// opened, if not nil, gets the record with all that is known of it, in place of chosen.
	opened func(*cataloguing.Draft)
}

func (l lookUp) find(ctx context.Context, library *client.Client, typed string) (found, error) {
	if _, notID := catalog.ParseID(typed); l.among == "" || notID == nil {
		return find(ctx, library, l.of, typed)
	}
	master, err := library.Master(ctx, l.among)
	if err != nil {
		return found{}, err
	}
	master.UsedBy.Headings = slices.DeleteFunc(master.UsedBy.Headings, func(h api.Heading) bool { return !strings.Contains(words.Fold(h.Text), words.Fold(typed)) })
	master.UsedBy.Total = len(master.UsedBy.Headings)
	return listed(master.UsedBy), nil
}

func (w *Window) lookUp(request lookUp) {
	entry, list, status := kit.NewEntry(), kit.NewChoices(), kit.NewText("", kit.Caption)
	entry.Text, entry.PlaceHolder, entry.Icon = request.typed, "Words or an ID", theme.SearchIcon()
	list.TwoLines = true
	asker, shown := &asker{frame: w.frame}, found{}
	var closeDialog func()
	choose := func() {
		if list.Selected() < 0 {
			return
		}
		id := shown.ids[list.Selected()]
		if closeDialog(); id == "" {
			request.chosen(cataloguing.Named(request.of, entry.Text))
			return
		}
		draft := w.draft
		ask(w, "Reading the record…", func(ctx context.Context) (*api.Master, error) { return w.library.Master(ctx, id) }, func(master *api.Master) {
			switch {
			case w.draft != draft:
			case request.opened != nil:
				request.opened(cataloguing.Open(master))
			default:
				request.chosen(master.Record())
			}
		})
	}
	entry.OnChanged = func(typed string) {
		asker.ask(func(ctx context.Context, library *client.Client) (found, error) {
			return request.find(ctx, library, typed)
		}, func(f found, err error) {
			shown = found{}
			for i, id := range f.ids {
				if id.Type() == request.of && !w.draft.Record.Head().Is(id) {
					shown.add(id, f.choices[i].Label, f.choices[i].Detail)
				}
			}
			status.SetText(tally(len(shown.ids), f.total-len(f.ids)+len(shown.ids), err))
			selected := 0
			if _, notID := catalog.ParseID(typed); request.makes && notID != nil && strings.TrimSpace(typed) != "" {
				shown.ids = append([]catalog.ID{""}, shown.ids...)
				shown.choices = append([]kit.Choice{{Icon: theme.ContentAddIcon(), Label: "New " + request.of.Noun() + " “" + catalog.CleanLine(typed) + "”", Detail: "It is saved with this record"}}, shown.choices...)
				selected = 1
			}
			list.Set(shown.choices, selected)
		})
	}
	list.OnChoose = func(int) { asker.whenAnswered(choose) }
	entry.OnKey = func(event *fyne.KeyEvent) bool { return !kit.IsEnter(event) && list.Key(event) }
	framed := list.Framed()
	closeDialog = w.frame.ShowDialog(frame.Dialog{
		Title: request.title, Size: fyne.NewSize(680, 460), Content: kit.Column(8, framed, entry, framed), Aside: kit.Middle(status),
		Actions: []*kit.Action{{Label: "Choose", Do: func() { asker.whenAnswered(choose) }}}, OnClose: func() { asker.then = nil },
	})
	if entry.Take(w.frame.Window.Canvas()); request.makes {
		entry.Resume(w.frame.Window.Canvas())
	}
	entry.OnChanged(entry.Text)
}
