package collectionview

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
)

// AddKey adds what a window shows to a course or collection.
var AddKey = kit.Ctrl(fyne.KeyU).Shift()

// Adder is Add to Course for all windows. It remembers where the last item went, since a week's items come in a run.
type Adder struct {
	// OnChange is called when a collection has been made or added to.
	OnChange func()
	into     collection.ID
	heading  string
	listing  frame.Errand
}

// Add asks which of a window's offers to add, and to what.
func (a *Adder) Add(f *frame.Frame, offers []collection.Offer) {
	if len(offers) == 0 {
		f.Remark("Select a recording, a score or something else to add first.")
		return
	}
	frame.Run(&a.listing, f, listCollections, func(list collection.List, err error) {
		whole := slices.ContainsFunc(offers, func(o collection.Offer) bool { return o.Container != "" })
		targets := slices.DeleteFunc(slices.Clone(list.Collections), func(c collection.Summary) bool {
			return !c.MayFill || list.MayManage && ended(c.Expires) || !whole && !c.Kind.HoldsPassages()
		})
		switch {
		case err != nil:
			f.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
		case len(targets) > 0:
			a.ask(f, offers, targets)
		case list.MayManage:
			describe(f, blank(collection.Assembled), list, func(collection.View) {
				a.OnChange()
				a.Add(f, offers)
			})
		default:
			f.Remark("Only a course’s instructors can add to it, and you are not signed in as one.")
		}
	})
}

func (a *Adder) ask(f *frame.Frame, offers []collection.Offer, targets []collection.Summary) {
	const widest = 380
	form, label, heading, note := newForm(), kit.NewEntry(), kit.NewEntry(), kit.NewTextArea()
	offer, at := offers[0], slices.IndexFunc(targets, func(c collection.Summary) bool { return c.ID == a.into })
	if at >= 0 {
		heading.Text = a.heading
	}
	target, noun := targets[max(at, 0)], "Course"
	var titles, whats []string
	for _, c := range targets {
		if titles = append(titles, kit.Body.Shorten(c.Title, widest)); c.Kind != collection.Course {
			noun = "Add to"
		}
	}
	for _, o := range offers {
		whats = append(whats, kit.Body.Shorten(o.What, widest))
	}
	addField(form, noun, kit.NewPicker(titles, max(at, 0), func(i int) { target = targets[i] }))
	if len(offers) > 1 {
		addField(form, "What", kit.NewPicker(whats, 0, func(i int) {
			if label.Text == collection.Label(offer.Label) {
				label.SetText(collection.Label(offers[i].Label))
			}
			if note.Text == offer.Note {
				note.SetText(offers[i].Note)
			}
			offer = offers[i]
		}))
	}
	label.Text, note.Text, label.Musical, note.Musical = collection.Label(offer.Label), offer.Note, true, true
	heading.PlaceHolder, note.PlaceHolder = "Such as Week 3", "Such as what to listen for"
	note.SetMinRowsVisible(3)
	addField(form, "Label", label)
	addField(form, "Heading", withHeadings(f, heading, func() collection.ID { return target.ID }))
	addField(form, "Note", note)
	content := kit.Column(8, nil, form)
	if offer.Document != nil && offer.Document.Music().Caveat() != "" {
		content.Add(frame.Flush(kit.NewParagraph(offer.Document.Music().Caveat(), kit.Style{Color: theme.ColorNameError})))
	}
	title := map[bool]string{true: "Add to a course", false: "Add to a collection"}[slices.ContainsFunc(targets, func(c collection.Summary) bool { return c.Kind == collection.Course })]
	submit(f, frame.Dialog{Title: title, Content: content, Size: fyne.NewSize(540, 0)}, "Add", func() request[collection.Added] {
		offer, into, wording := offer, target.ID, collection.Wording{Heading: heading.Text, Label: label.Text, Note: note.Text}
		a.into, a.heading = into, heading.Text
		return func(ctx context.Context, library *client.Client) (collection.Added, error) {
			item, err := offer.Addition(wording)
			if err != nil {
				return collection.Added{}, err
			}
			return library.AddToCollection(ctx, into, item)
		}
	}, func(added collection.Added) {
		a.OnChange()
		f.Remark("Added to “" + added.Title() + "”")
		for _, item := range added.Items {
			if slices.Contains(added.New, item.ID) && item.Caveat != "" {
				f.Notify(frame.Notice{Text: "“" + item.Label + "”: " + item.Caveat})
			}
		}
	})
	label.Propose(f.Window.Canvas())
}
