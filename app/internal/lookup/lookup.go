// Package lookup is the dialog that searches the library as the user types, and takes one of the results.
package lookup

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
)

// Offer is a line of the list, and what choosing it does.
type Offer struct {
	kit.Choice
	Take func()
	// Fallback has a line above the results selected when there are none.
	Fallback bool
}

// Found is the answer to some words, with what to say of it.
type Found struct {
	Offers []Offer
	Remark string
}

// Request describes the dialog.
type Request struct {
	Title, Hint, Typed string
	// TwoLines puts each detail under its label.
	TwoLines bool
	// Above, if not nil, gives the lines that stand above the results.
	Above func(typed string) []Offer
	// Find runs off the UI thread.
	Find func(ctx context.Context, library *client.Client, typed string) (Found, error)
}

type dialog struct {
	Request
	frame  *frame.Frame
	close  func()
	field  *kit.Entry
	list   *kit.Choices
	status *kit.Text

	offers  []Offer
	looking frame.Errand
	// stale means that the offers are for other words than the field's, and wanted that the user has chosen meanwhile.
	stale, wanted bool
}

// Show opens the dialog, and gives its field, which has the focus.
func Show(f *frame.Frame, request Request) *kit.Entry {
	d := &dialog{Request: request, frame: f, field: kit.NewEntry(), list: kit.NewChoices(), status: kit.NewText("", kit.Quiet)}
	d.field.Text, d.field.PlaceHolder, d.field.Icon = request.Typed, request.Hint, theme.SearchIcon()
	d.field.OnChanged = d.search
	d.field.OnKey = func(event *fyne.KeyEvent) bool { return !kit.IsEnter(event) && d.list.Key(event) }
	d.list.TwoLines, d.list.OnChoose = request.TwoLines, d.chooseLine
	box := d.list.Framed()
	d.close = f.ShowDialog(frame.Dialog{
		Title: request.Title, Content: kit.Column(6, box, d.field, box), Size: fyne.NewSize(660, 460), Aside: d.status, OnClose: d.looking.Stop,
		Actions: []*kit.Action{{Label: "Choose", Do: d.choose}},
	})
	d.field.Take(f.Window.Canvas())
	d.show(request.Typed, nil)
	d.search(request.Typed)
	d.stale = request.Typed != "" || len(d.offers) == 0
	return d.field
}

func (d *dialog) search(typed string) {
	d.stale, d.wanted = true, false
	frame.Run(&d.looking, d.frame, func(ctx context.Context, library *client.Client) (Found, error) {
		return d.Find(ctx, library, typed)
	}, func(found Found, err error) {
		before := d.list.Selected()
		if d.show(typed, found.Offers); !d.stale {
			d.list.Select(before)
		}
		d.status.Set(found.Remark, kit.Quiet)
		if d.stale = false; err != nil {
			d.status.Set(frame.Explain(err), kit.Style{Color: theme.ColorNameError})
		} else if d.wanted {
			d.choose()
		}
	})
}

// show selects the first line until something is typed, and then the first result.
func (d *dialog) show(typed string, results []Offer) {
	if d.offers = nil; d.Above != nil {
		d.offers = d.Above(typed)
	}
	selected := len(d.offers)
	if typed == "" {
		selected = 0
	} else if len(results) == 0 {
		selected = slices.IndexFunc(d.offers, func(o Offer) bool { return o.Fallback })
	}
	d.offers = slices.Concat(d.offers, results)
	choices := make([]kit.Choice, len(d.offers))
	for i, offer := range d.offers {
		choices[i] = offer.Choice
	}
	d.list.Set(choices, selected)
}

// chooseLine is for a line that the user has pointed at, which is meant however old the list is.
func (d *dialog) chooseLine(line int) {
	d.close()
	d.offers[line].Take()
}

// choose waits for the answer to what has been typed, so that a quick Enter takes no line of an earlier list.
func (d *dialog) choose() {
	if d.wanted = d.stale; !d.stale && d.list.Selected() >= 0 {
		d.chooseLine(d.list.Selected())
	}
}
