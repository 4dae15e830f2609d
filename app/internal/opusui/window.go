// Package opusui is the Opus window: a recording of a work, and its score following.
package opusui

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"reprise/app/internal/contents"
	"reprise/app/internal/details"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/look"
	"reprise/app/internal/pageview"
	"reprise/app/internal/pencil"
	"reprise/app/internal/rights"
	"reprise/app/internal/transportbar"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/clock"
	"reprise/internal/follow"
	"reprise/v2x"
	"reprise/viewer"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(1120, 670)

// pickerRoom is how much more than its least width a picker needs to be read. Labels and buttons give way to it.
const pickerRoom = 50

type window struct {
	frame   *frame.Frame
	library *client.Client
	opus    *follow.Opus
	// withheld are the recordings and scores that opus leaves out.
	withheld []withholding
	notice   *rights.Notice

	bar      *transportbar.Bar
	view     *pageview.View
	pencil   *pencil.Pencil
	tree     *contents.Tree
	sections map[catalog.NodeID]*contents.Node

	pickers *fyne.Container
	bind    *kit.Action
	// setMenus takes the Recording menu, and the start of the Score menu.
	setMenus        func(recordings, scores []*kit.Action)
	chooseRecording func(index int)
	reloading       frame.Errand
	dismissStale    func()
	curves

	// resume shows while following is suspended.
	resume fyne.CanvasObject
	// followed is what the view is to keep in sight, or nil where nothing sounds.
	followed *follow.Spot
	// turnedTo is the start of the section that was last turned to, while following by section.
	turnedTo *follow.Spot
	marked   selection
}

// Open fills a frame with the Opus window. reload reads the work's records again, and keeps the place.
func Open(f *frame.Frame, command v2x.Opus) (reload func()) {
	w := &window{frame: f, dismissStale: func() {}}
	w.open(command)
	return w.reload
}

func (w *window) open(command v2x.Opus) {
	frame.Load(w.frame, "work", func(ctx context.Context, library *client.Client) (offer, error) {
		return readOffer(ctx, library, command)
	}, func(o offer, library *client.Client) {
		if o.Opus == nil {
			w.frame.SetSubject(o.instead[0].holder.Heading())
			rights.Show(w.frame, o.instead[0].noun, o.instead[0].holder, o.instead[0].why, func() { w.open(command) })
			return
		}
		w.library, w.opus, w.withheld = library, o.Opus, o.withheld
		w.show()
		w.sayWhatIsWithheld(o.instead)
	})
}

func (w *window) recording() follow.OpusRecording { return w.opus.Recordings[w.opus.Recording] }
func (w *window) score() follow.OpusScore         { return w.opus.Scores[w.opus.Score] }

func (w *window) show() {
	f := w.frame
	w.bar, w.view, w.tree = transportbar.New(f, "Section", "Loading…"), pageview.New(f, viewer.FitWidth), contents.New(nil)
	controls := pageview.NewControls(w.view)
	w.pencil = pencil.New(f, w.view)
	w.bar.OnChange, w.view.OnChange = w.follow, controls.Update
	w.view.OnTurn, w.view.OnPan, w.view.Target = w.suspend, w.panned, w.target

	resume := &kit.Action{Label: "Follow the Music", Icon: look.Follow, Key: kit.Plain(fyne.KeyF), Do: w.resumeFollowing}
	button := kit.NewButton(resume)
	button.Importance = widget.HighImportance
	w.resume = container.NewVBox(layout.NewSpacer(), kit.Inset(container.NewCenter(button), 16, 0))
	w.resume.Hide()

	sidebar := contents.NewSidebar(w.tree, "Sections", w.view.Thumbnails, 290, container.NewStack(w.pencil.Object, w.resume), f.Window.Canvas())
	about := details.Action(f, w.opus.Work.ID, w.fields)
	w.pickers, w.bind = container.NewGridWithColumns(2), &kit.Action{Label: "Bind Bars…", Key: kit.Ctrl(fyne.KeyJ).Shift(), Offered: w.frame.Shell.Catalogues, Do: w.openBinder}
	body := w.addCurves(sidebar.Object)
	sizing, aboutButton := kit.Row(4, nil, kit.Gap(4), controls.Sizing), kit.NewIconButton(about)
	tools := kit.YieldingRow(4, pickerRoom, w.pickers, []fyne.CanvasObject{sizing, aboutButton, w.curvesButton},
		kit.NewIconButton(sidebar.Toggle), w.pickers, kit.Gap(4), controls.Turning, sizing, w.curvesButton, w.pencil.Toggle, aboutButton)
	toolbar := kit.Toolbar(tools, tools)

	w.bar.AllowSelection(f.Shell.BookmarkAction(f))
	w.bar.Menu.Actions = append(w.bar.Menu.Actions, nil, sidebar.Focus)
	f.SetSubject(w.opus.Work.FamiliarTitle().Text)
	f.Showing = w.showing()
	w.setMenus = func(recordings, scores []*kit.Action) {
		f.SetMenus(
			kit.Menu{Title: "File", Actions: []*kit.Action{w.pencil.Export, w.tempo.Export}},
			w.bar.Menu,
			kit.Menu{Title: "Recording", Actions: recordings},
			kit.Menu{Title: "Score", Actions: slices.Concat(scores, []*kit.Action{nil, resume, nil}, controls.PageActions)},
			kit.Menu{Title: "View", Actions: slices.Concat(controls.ViewActions, []*kit.Action{nil, sidebar.Toggle, sidebar.Thumbnails, w.toggleCurves, about})},
			w.pencil.Menu,
		)
	}
	w.notice = rights.NewNotice(f)
	w.offerChoices()
	f.SetContent(w.notice.Under(controls.Content(sidebar.PutAway, toolbar, body, w.bar.Object)))
	w.loadScore()
	w.listSections()
	w.bar.Load(w.intervals(), w.marks(), clock.Duration(w.opus.Start))
	w.showWaveform()
	w.arrive(w.opus)
}

func (w *window) fields() []details.Field {
	related := w.opus.Related
	return slices.Concat(details.Work(w.opus.Work, related),
		details.Instantiation("Recording", w.recording().Record, related), details.Instantiation("Score", w.score().Record, related))
}

func (w *window) loadScore() {
	score := w.score()
	w.marked = selection{}
	book := func() *viewer.Book {
		return w.library.Book(w.frame.Context(), score.Pages, w.opus.Related.MediaObjects)
	}
	w.pencil.Show(pencil.Score{
		Title: score.Holder.DisplayTitle.Text, Container: score.Holder.ID, Book: book,
		Sheets: client.Sheets(score.Pages, w.opus.Related.MediaObjects), Labels: contents.PageLabels(score.Holder, score.Pages),
	}, score.FirstPage())
}
