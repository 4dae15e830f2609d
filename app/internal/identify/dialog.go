// Package identify is the dialogs that say which work some tracks and pages
// are, and that attach media to a catalogued recording or score.
package identify

import (
	"context"
	"errors"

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

// Action opens the dialog that identifies a work. It starts from containers, which may give none.
func Action(f *frame.Frame, containers func() []catalog.ID) *kit.Action {
	return &kit.Action{Label: "Identify a Work…", Icon: look.Work, Key: kit.Ctrl(fyne.KeyJ), Do: func() {
		from := containers()
		request(f, "Reading the contents…", "No work can be identified.", func(ctx context.Context, library *client.Client) (*identify.Proposal, error) {
			return identify.Propose(ctx, library, from)
		}, func(proposal *identify.Proposal) { show(f, proposal) })
	}}
}

// request asks something of the library, and shows a failure as a notice that begins with refusal.
func request[T any](f *frame.Frame, doing, refusal string, ask func(context.Context, *client.Client) (T, error), done func(T)) {
	frame.Work(f, doing, func(ctx context.Context, _ func(float64)) (T, error) { return withLibrary(ctx, f, ask) }, func(answer T, err error) {
		if err == nil {
			done(answer)
		} else if !errors.Is(err, context.Canceled) {
			f.Notify(frame.Notice{Text: refusal + " " + frame.Explain(err), Failure: true})
		}
	})
}

func withLibrary[T any](ctx context.Context, f *frame.Frame, ask func(context.Context, *client.Client) (T, error)) (answer T, err error) {
	library, err := f.Shell.Library(ctx)
	if err != nil {
		return answer, err
	}
	return ask(ctx, library)
}

// errand is a question of which only the latest answer counts.
type errand struct{ cancel context.CancelFunc }

func (e *errand) stop() {
	if e.cancel != nil {
		e.cancel()
		e.cancel = nil
	}
}

func (e *errand) running() bool { return e.cancel != nil }

func run[T any](e *errand, f *frame.Frame, ask func(context.Context, *client.Client) (T, error), done func(T, error)) {
	e.stop()
	ctx, cancel := context.WithCancel(f.Context())
	e.cancel = cancel
	go func() {
		answer, err := withLibrary(ctx, f, ask)
		f.Do(func() {
			if ctx.Err() == nil {
				e.stop()
				done(answer, err)
			}
		})
	}()
}

type dialog struct {
	*identify.Proposal
	frame     *frame.Frame
	close     func()
	problem   *kit.Text
	sources   *fyne.Container
	work      *workPanel
	movements *movementTable
	// firstPage and lastPage are nil without a score.
	firstPage, lastPage *pageField
	// tracksTouched says that the user has chosen the tracks.
	tracksTouched, saving bool
}

var alert = kit.Style{Color: theme.ColorNameError}

func show(f *frame.Frame, proposal *identify.Proposal) {
	d := &dialog{Proposal: proposal, frame: f, problem: kit.NewText("", alert), sources: container.NewStack()}
	d.work, d.movements = newWorkPanel(d), newMovementTable(d)
	halves := kit.Row(20, d.work.object, kit.Wide(d.sources, 410), d.work.object)
	d.showSources()
	d.work.show()
	d.movements.show()
	d.close = f.ShowDialog(frame.Dialog{
		Title: "Identify a work", Content: kit.Column(10, d.movements.object, halves, d.movements.object), Size: fyne.NewSize(860, 520), Aside: d.problem,
		Actions: []*kit.Action{{Label: "Save and Open", Do: d.save}}, OnClose: d.work.stop,
	})
	d.work.title.Resume(f.Window.Canvas())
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
	}
	d.showSources()
	d.movements.show()
}

func (d *dialog) complain(err error) {
	if d.problem.SetText(""); err != nil {
		d.problem.Set(frame.Explain(err), alert)
	}
}

func (d *dialog) save() {
	if d.work.reading.running() {
		d.work.then = d.save
		return
	}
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
	run(new(errand), d.frame, func(ctx context.Context, library *client.Client) (identify.Result, error) {
		return identify.Save(ctx, library, statement)
	}, func(result identify.Result, err error) {
		if d.saving = false; err != nil {
			d.problem.SetText("")
			showFailure(d.frame, err)
			return
		}
		d.close()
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
	switch result.Open.(type) {
	case v2x.Opus:
		action.Do()
		return
	case v2x.Viewer:
		lacking, action.Label, action.Icon = "recording", "View", look.Score
	}
	f.Notify(frame.Notice{Text: "“" + result.Title + "” has been saved. Identify a " + lacking + " of it too, and they open together.", Actions: []*kit.Action{action}})
}
