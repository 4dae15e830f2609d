// Package identify is the dialogs that say which work some tracks and pages
// are, and that attach media to a catalogued recording or score.
package identify

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/identify"
	"reprise/v2x"
)

// Imported is the topic of the notices that offer to identify what has just been imported.
const Imported frame.Topic = "imported"

// Action opens the dialog that identifies a work. It starts from containers, which may give none.
func Action(f *frame.Frame, containers func() []catalog.ID) *kit.Action {
	return &kit.Action{Label: "Identify a Work…", Icon: look.Work, Key: kit.Ctrl(fyne.KeyJ), Offered: f.Shell.Catalogues, Do: func() {
		from := containers()
		request(f, "Reading the contents…", "No work can be identified.", func(ctx context.Context, library *client.Client) (*identify.Proposal, error) {
			return identify.Propose(ctx, library, from)
		}, func(proposal *identify.Proposal) { show(f, proposal) })
	}}
}

type dialog struct {
	*identify.Proposal
	frame     *frame.Frame
	close     func()
	problem   *kit.Text
	sources   *fyne.Container
	work      *workPanel
	movements *movementTable
	preview   *preview
	below     *fyne.Container
	// firstPage and lastPage are nil without a score.
	firstPage, lastPage *pageField
	// tracksTouched says that the user has chosen the tracks.
	tracksTouched, saving bool
}

var alert = kit.Style{Color: theme.ColorNameError}

func show(f *frame.Frame, proposal *identify.Proposal) {
	d := &dialog{Proposal: proposal, frame: f, problem: kit.NewText("", alert), sources: container.NewStack()}
	d.work, d.movements, d.preview = newWorkPanel(d), newMovementTable(d), newPreview(f)
	halves := kit.Row(20, d.work.object, kit.Wide(d.sources, 400), d.work.object)
	d.below = kit.Row(12, d.movements.object, d.movements.object, d.preview.object)
	d.showSources()
	d.work.show()
	d.movements.show()
	d.close = f.ShowDialog(frame.Dialog{
		Title: "Identify a work", Content: kit.Column(10, d.below, halves, d.below), Size: fyne.NewSize(860, 520), Aside: d.problem,
		Actions: []*kit.Action{{Label: "Save and Open", Do: func() { d.work.whenSettled(d.save) }}},
		OnClose: func() {
			d.work.stop()
			d.preview.close()
		},
	})
	d.work.title.Propose(f.Window.Canvas())
}

// change makes a change that may suggest another work, which does not displace one that the user has named.
func (d *dialog) change(suggest func()) {
	work, title, composer := d.Work, d.Title, d.Composer
	if suggest(); d.work.touched {
		d.Work, d.Title, d.Composer = work, title, composer
		if d.Recording != nil {
			d.SuggestPages()
		}
		d.Arrange()
	} else {
		d.work.show()
		d.work.recognise()
	}
	d.showSources()
	d.movements.show()
}

// complain shows an error, or else any remark on the statement.
func (d *dialog) complain(err error) {
	if d.problem.Set(d.Remark(), kit.Quiet); err != nil {
		d.problem.Set(frame.Explain(err), alert)
	}
}

func (d *dialog) save() {
	err := d.readPages()
	if err == nil {
		err = d.movements.read()
	}
	if err == nil {
		err = d.Check()
	}
	if d.complain(err); err != nil || d.saving {
		return
	}
	d.saving = true
	d.problem.Set("Saving…", kit.Quiet)
	statement := d.Statement
	statement.Movements = append([]identify.Movement(nil), d.Movements...)
	frame.Run(new(frame.Errand), d.frame, func(ctx context.Context, library *client.Client) (identify.Result, error) {
		return identify.Save(ctx, library, statement)
	}, func(result identify.Result, err error) {
		if d.saving = false; err != nil {
			d.problem.SetText("")
			showFailure(d.frame, err)
			return
		}
		d.close()
		d.frame.Withdraw(Imported)
		d.frame.Shell.CatalogueChanged()
		open(d.frame, result)
	})
}

// showFailure leaves the dialog below it as it was filled in.
func showFailure(f *frame.Frame, err error) {
	f.ShowDialog(frame.Dialog{
		Title: "Nothing was saved", Content: frame.Flush(kit.NewParagraph(frame.Explain(err), kit.Body)), Size: fyne.NewSize(480, 0), Dismiss: "Close",
	})
}

// open shows a work in the Opus window, or says what it lacks for that.
func open(f *frame.Frame, result identify.Result) {
	lacking, action := "score", &kit.Action{Label: "Listen", Icon: look.Headphones, Do: func() { f.Shell.Open(result.Open) }}
	switch opened := result.Open.(type) {
	case v2x.Opus:
		if result.Bound {
			action.Do()
			return
		}
		f.Shell.OpenWithHint(opened, frame.Notice{
			Text:    "The score will follow bar by bar once its bars are bound to this recording.",
			Actions: []*kit.Action{{Label: "Bind Bars…", Do: func() { f.Shell.Open(binderOf(opened)) }}},
		})
		return
	case v2x.Viewer:
		lacking, action.Label, action.Icon = "recording", "View", look.Score
	}
	f.NotifyOf(Imported, frame.Notice{Text: "“" + result.Title + "” has been saved. Identify a " + lacking + " of it too, and they open together.", Actions: []*kit.Action{action}})
}

// binderOf relies on the Binder to tell the recording from the score.
func binderOf(opus v2x.Opus) v2x.Binder {
	both := append(slices.Clone(opus.Instantiations), v2x.InstantiationRef{}, v2x.InstantiationRef{})
	return v2x.Binder{Work: opus.Work.ID, Recording: both[0].ID, Score: both[1].ID}
}
