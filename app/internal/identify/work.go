package identify

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/identify"
	"reprise/internal/words"
)

// workPanel names a new work, and lists the library's works that the name may mean.
type workPanel struct {
	dialog          *dialog
	object          fyne.CanvasObject
	title, composer *kit.Entry
	list            *kit.Choices
	found           []api.Listing
	// touched says that the user has named or chosen the work.
	touched bool

	looking, reading, recognising frame.Errand
	// then, if not nil, waits for the work to be read.
	then func()
}

func newWorkPanel(d *dialog) *workPanel {
	p := &workPanel{dialog: d, title: kit.NewEntry(), composer: kit.NewEntry(), list: kit.NewChoices()}
	p.title.PlaceHolder, p.title.Musical = "A title, or words to look one up by", true
	p.title.OnKey = func(event *fyne.KeyEvent) bool { return !kit.IsEnter(event) && p.list.Key(event) }
	p.title.OnChanged = func(text string) {
		d.Title = text
		p.choose(0)
		p.lookUp()
	}
	p.composer.OnChanged = func(text string) {
		d.Composer, p.touched = text, true
	}
	p.list.OnSelect, p.list.OnChoose = p.choose, func(int) { p.whenSettled(d.save) }
	box := p.list.Framed()
	form := container.New(layout.NewFormLayout(), kit.FieldLabel("Work"), p.title, kit.FieldLabel("Composer"), p.composer)
	const lines = 96 // three, so that it is seen to be a list
	p.object = kit.Column(theme.Padding(), nil, form, container.NewStack(container.NewGridWrap(fyne.NewSize(1, lines), kit.Gap(0)), box))
	return p
}

func (p *workPanel) stop() {
	p.looking.Stop()
	p.reading.Stop()
	p.recognising.Stop()
}

// show displays the work that the statement suggests.
func (p *workPanel) show() {
	d := p.dialog
	p.title.Display(d.Title)
	p.fill(nil)
	p.lookUp()
}

// recognise asks the library about a newly suggested work.
func (p *workPanel) recognise() {
	d, statement := p.dialog, p.dialog.Statement
	frame.Run(&p.recognising, d.frame, func(ctx context.Context, library *client.Client) (identify.Recognised, error) {
		return identify.Recognise(ctx, library, statement)
	}, func(found identify.Recognised, _ error) { // a failure shows in the look-up
		if p.touched || found.Work == d.Work {
			d.Composer = cmp.Or(d.Composer, found.Composer)
			p.showComposer()
		} else {
			d.Take(found)
			p.show()
			d.showSources()
			d.movements.show()
		}
		p.resume()
	})
}

// whenSettled does something once the work has been read.
func (p *workPanel) whenSettled(do func()) {
	p.then = do
	p.resume()
}

func (p *workPanel) resume() {
	if then := p.then; then != nil && !p.reading.Running() && !p.recognising.Running() {
		p.then = nil
		then()
	}
}

func (p *workPanel) lookUp() {
	d, typed := p.dialog, p.dialog.Title
	var chosen catalog.ID
	if d.Work != nil {
		chosen = d.Work.ID
	}
	frame.Run(&p.looking, d.frame, func(ctx context.Context, library *client.Client) ([]api.Listing, error) {
		return identify.LookUp(ctx, library, typed, chosen)
	}, func(found []api.Listing, err error) {
		if p.fill(found); err != nil {
			d.complain(err)
		}
	})
}

func (p *workPanel) fill(found []api.Listing) {
	work := p.dialog.Work
	selected := slices.IndexFunc(found, func(l api.Listing) bool { return work != nil && work.Is(l.ID) })
	if work != nil && selected < 0 {
		found, selected = slices.Insert(found, 0, api.Listing{ID: work.ID, Title: work.FamiliarTitle().Text}), 0
	}
	choices := []kit.Choice{{Icon: theme.ContentAddIcon(), Label: "A new work with this title"}}
	for _, listing := range found {
		choices = append(choices, kit.Choice{Icon: look.Work, Label: words.Line(listing.KnownAs, listing.Title), Detail: surnames(listing.Creators)})
	}
	p.found = found
	p.list.Set(choices, selected+1)
	p.showComposer()
}

func surnames(names []string) string {
	short := make([]string, len(names))
	for i, name := range names {
		short[i], _, _ = strings.Cut(name, ",")
	}
	return strings.Join(short, ", ")
}

// showComposer lets only a new work's be changed.
func (p *workPanel) showComposer() {
	selected := p.list.Selected()
	if p.composer.SetEnabled(selected <= 0); selected > 0 {
		p.composer.Display(strings.Join(p.found[selected-1].Creators, "; "))
	} else {
		p.composer.Display(p.dialog.Composer)
	}
}

// choose takes a line of the list, of which the first is a new work.
func (p *workPanel) choose(line int) {
	d := p.dialog
	take := func(work *catalog.Work, err error) {
		if err != nil {
			p.then = nil
			d.complain(err)
			return
		}
		if work != d.Work {
			d.Work = work
			d.Arrange()
			d.movements.show()
		}
		d.complain(nil)
		p.resume()
	}
	p.reading.Stop()
	if p.touched = true; line == 0 {
		take(nil, nil)
	} else {
		p.looking.Stop()
		id := p.found[line-1].ID
		frame.Run(&p.reading, d.frame, func(ctx context.Context, library *client.Client) (*catalog.Work, error) {
			return identify.ReadWork(ctx, library, id)
		}, take)
	}
	p.showComposer()
}
