package collectionview

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
)

// request is a dialog's work, which is not for the UI thread.
type request[T any] func(context.Context, *client.Client) (T, error)

// submit shows a dialog whose one button sends what prepare gives. If that is refused, the dialog stays and says why.
func submit[T any](f *frame.Frame, d frame.Dialog, verb string, prepare func() request[T], done func(T)) {
	var sending frame.Errand
	var closeDialog func()
	status := container.NewStack()
	column := kit.Column(8, d.Content, d.Content, status)
	say := func(text string, style kit.Style) {
		fill(status, frame.Flush(kit.NewParagraph(text, style)))
		column.Refresh()
	}
	closed := false
	d.Content, d.OnClose = column, func() { closed = true }
	d.Actions = []*kit.Action{{Label: verb, Do: func() {
		if sending.Running() {
			return
		}
		say("Sending…", kit.Quiet)
		frame.Run(&sending, f, prepare(), func(answer T, err error) {
			switch {
			case err == nil:
				closeDialog()
				done(answer)
			case closed:
				f.Notify(frame.Notice{Text: frame.Explain(err), Failure: true})
			default:
				say(frame.Explain(err), kit.Style{Color: theme.ColorNameError})
			}
		})
	}}}
	closeDialog = f.ShowDialog(d)
}

func newForm() *fyne.Container { return container.New(layout.NewFormLayout()) }

func addField(form *fyne.Container, label string, control fyne.CanvasObject) {
	form.Objects = append(form.Objects, kit.FieldLabel(label), control)
}

func (b *Browser) nameRepository() {
	form, name, uri, r := newForm(), kit.NewEntry(), kit.NewEntry(), b.list.Repository
	name.Text, uri.Text, uri.PlaceHolder = r.Name, r.URI, "The page that says how to reach it, as https://…"
	addField(form, "Name", name)
	addField(form, "Web page", uri)
	submit(b.frame, frame.Dialog{Title: "Name the library", Content: form, Size: fyne.NewSize(520, 0)}, "Save", func() request[collection.Repository] {
		r.Name, r.URI = name.Text, uri.Text
		return func(ctx context.Context, library *client.Client) (collection.Repository, error) {
			return library.SaveRepository(ctx, r)
		}
	}, func(collection.Repository) { b.relist() })
	name.Take(b.frame.Window.Canvas())
}
