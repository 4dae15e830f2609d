package details

import (
	"context"
	"errors"
	"net/url"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/catalog"
	"reprise/internal/words"
	"reprise/v2x"
)

// EditLabel names the way to the Cataloguer.
const EditLabel = "Edit in the Cataloguer"

// browser is a dialog that goes from record to record by their links.
type browser struct {
	frame *frame.Frame
	// explore lists the music of a person or a work. If it is nil, a new Search window starts from the record.
	explore func(id catalog.ID, title string)
	// trail has the pages that led to the one that is open, and then that one.
	trail []page
	close func()
}

// page is what the dialog shows. One with no record is a window's own fields.
type page struct {
	record catalog.ID
	title  string
	fields []Field
}

// Open shows all that a reader may see of a record. explore, which may be nil, lists the music of a person or a work.
func Open(f *frame.Frame, id catalog.ID, explore func(id catalog.ID, title string)) {
	(&browser{frame: f, explore: explore}).follow(link{record: id})
}

// Action opens a dialog of the fields, with people, works and resources as links. record is the one to edit, or "".
func Action(f *frame.Frame, record catalog.ID, fields func() []Field) *kit.Action {
	return &kit.Action{Label: "Details", Icon: theme.InfoIcon(), Key: kit.Plain(fyne.KeyI), Do: func() {
		(&browser{frame: f}).show([]page{{record, "Details", fields()}})
	}}
}

func (b *browser) follow(l link) {
	if l.address != "" {
		b.offer(l.address)
		return
	}
	frame.Work(b.frame, "Reading the record…", func(ctx context.Context, _ func(float64)) (page, error) {
		library, err := b.frame.Shell.Library(ctx)
		if err != nil {
			return page{}, err
		}
		linked, err := library.Linked(ctx, l.record)
		if err != nil {
			return page{}, err
		}
		return pageOf(catalog.Find(linked.All(), l.record), linked), nil
	}, func(next page, err error) {
		if err == nil {
			b.show(append(slices.Clone(b.trail), next))
		} else if !errors.Is(err, context.Canceled) {
			b.frame.Notify(frame.Notice{Text: "The details cannot be shown. " + frame.Explain(err), Failure: true})
		}
	})
}

func pageOf(record catalog.Record, linked *catalog.Records) (p page) {
	switch r := record.(type) {
	case *catalog.Contributor:
		p = page{r.ID, r.Heading(), append([]Field{plain("Name", r.Heading()), plain("Type", string(r.Kind))}, rest(r, "uniform_name", "type")...)}
	case *catalog.Work:
		p = page{r.ID, r.FamiliarTitle().Text, append(Work(r, linked), plain("Sections", sections(r)))}
	case *catalog.Container:
		p = page{r.ID, r.Heading(), append(Container(r, linked), plain("Contents", contents(r, linked)))}
	}
	if len(p.fields) > 0 && p.fields[0].Value == p.title && len(p.title) < longestTitle {
		p.fields = p.fields[1:]
	}
	return p
}

// longestTitle is sure to fit the top of the dialog.
const longestTitle = 56

// sections lists the largest, such as the movements.
func sections(work *catalog.Work) string {
	var names []string
	if work.Structure != nil {
		for _, section := range work.Structure.Sections {
			if section.Type != catalog.Measure {
				names = append(names, words.Line(slices.Compact([]string{section.Label, section.Title, section.DetailNote.Text})...))
			}
		}
	}
	return lines(names)
}

// contents lists the divisions and tracks, and leaves out pages.
func contents(c *catalog.Container, linked *catalog.Records) string {
	var labels []string
	sound := c.Run(catalog.Sound, linked.MediaObjects)
	for part := range c.Structure.All() {
		heard := part.Interval == nil
		if !heard {
			_, heard = sound.Offset(part.Interval.Media, part.Interval.Begin)
		}
		if heard && part.Label != "" {
			labels = append(labels, words.Line(part.Label, part.ISRC))
		}
	}
	return lines(labels)
}

func (b *browser) show(trail []page) {
	if b.close != nil {
		b.close()
	}
	p := trail[len(trail)-1]
	leave := func(label string, do func()) *kit.Action {
		return &kit.Action{Label: label, Do: func() {
			b.close()
			do()
		}}
	}
	buttons := kit.Row(4, nil)
	if len(trail) > 1 {
		buttons.Add(kit.NewButton(&kit.Action{Label: "Back", Icon: theme.NavigateBackIcon(), Do: func() { b.show(trail[:len(trail)-1]) }}))
	}
	if p.record != "" && b.frame.Shell.Catalogues() {
		buttons.Add(kit.NewButton(leave(EditLabel, func() { b.frame.Shell.Open(v2x.Cataloguer{ID: v2x.ID(p.record)}) })))
	}
	d := frame.Dialog{
		Title: p.title, Content: panel(p.fields, b.follow, -theme.InnerPadding()), Size: fyne.NewSize(640, 540), Dismiss: "Close",
		Aside: kit.Row(0, nil, buttons, layout.NewSpacer()), OnClose: func() { b.trail, b.close = nil, nil },
	}
	if label := map[catalog.Type]string{catalog.TypeContributor: "Works", catalog.TypeWork: "Recordings and Scores"}[p.record.Type()]; label != "" {
		d.Actions = []*kit.Action{leave(label, func() {
			if b.explore != nil {
				b.explore(p.record, p.title)
			} else {
				b.frame.Shell.Open(v2x.Search{Items: []v2x.RelItem{{ID: v2x.ID(p.record), Value: 1}}})
			}
		})}
	}
	b.trail, b.close = trail, b.frame.ShowDialog(d)
}

// offer opens a web page once the user has agreed, since anyone's file may have supplied the address.
func (b *browser) offer(address string) {
	parsed, err := url.Parse(address)
	if err != nil {
		b.frame.Ask("This address cannot be opened", address+" is not a well-formed web address.")
		return
	}
	b.frame.Ask("Open this page in your browser?", "It is on "+parsed.Hostname()+".\n"+address, &kit.Action{Label: "Open It", Do: func() {
		if err := fyne.CurrentApp().OpenURL(parsed); err != nil {
			b.frame.Notify(frame.Notice{Text: "The browser cannot be started. " + frame.Explain(err), Failure: true})
		}
	}})
}
