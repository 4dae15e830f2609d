package cataloguerui

import (
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/kit"
	"reprise/app/internal/lookup"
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
	own := *w.draft.Record.Head()
	field := lookup.Show(w.frame, lookup.Request{
		Title: request.title, Hint: "Words or an ID", Typed: request.typed, TwoLines: true, Above: request.making,
		Find: func(ctx context.Context, library *client.Client, typed string) (shown lookup.Found, err error) {
			f, err := request.find(ctx, library, typed)
			for i, id := range f.ids {
				if id.Type() == request.of && !own.Is(id) {
					shown.Offers = append(shown.Offers, lookup.Offer{Choice: f.choices[i], Take: func() { w.takeFound(request, id) }})
				}
			}
			shown.Remark = tally(len(shown.Offers), f.total-len(f.ids)+len(shown.Offers), nil)
			return shown, err
		},
	})
	if request.makes {
		field.Resume(w.frame.Window.Canvas())
	}
}

// making offers a new record, if the request allows one and a name has been typed.
func (l lookUp) making(typed string) []lookup.Offer {
	if _, notID := catalog.ParseID(typed); !l.makes || notID == nil || strings.TrimSpace(typed) == "" {
		return nil
	}
	return []lookup.Offer{{
		Choice: kit.Choice{Icon: theme.ContentAddIcon(), Label: "New " + l.of.Noun() + " “" + catalog.CleanLine(typed) + "”", Detail: "It is saved with this record"},
		Take:   func() { l.chosen(cataloguing.Named(l.of, typed)) }, Fallback: true,
	}}
}

func (w *Window) takeFound(request lookUp, id catalog.ID) {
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
