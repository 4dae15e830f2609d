// Package opusui is the Opus window: a recording of a work, and its score following.
package opusui

import (
	"context"
	"slices"
	"strconv"
	"strings"
	"time"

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

type window struct {
	frame   *frame.Frame
	library *client.Client
	opus    *follow.Opus

	bar      *transportbar.Bar
	view     *pageview.View
	pencil   *pencil.Pencil
	tree     *contents.Tree
	sections map[catalog.NodeID]*contents.Node

	// resume shows while following is suspended.
	resume fyne.CanvasObject
	// followed is what the view is to keep in sight, or nil where nothing sounds.
	followed *follow.Spot
	// turnedTo is the start of the section that was last turned to, while following by section.
	turnedTo *follow.Spot
	marked   selection
}

// Open fills a frame with the Opus window.
func Open(f *frame.Frame, command v2x.Opus) {
	frame.Load(f, "work", func(ctx context.Context, library *client.Client) (*follow.Opus, error) {
		related, err := library.Related(ctx, follow.Subject(command))
		if err != nil {
			return nil, err
		}
		return follow.NewOpus(command, related)
	}, func(opus *follow.Opus, library *client.Client) {
		(&window{frame: f, library: library, opus: opus}).show()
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
	recordings, recordingActions := w.recordingPicker()
	scores, scoreActions := w.scorePicker()
	pickers := container.NewGridWithColumns(2, recordings, scores)
	toolbar := kit.Toolbar(pickers, kit.NewIconButton(sidebar.Toggle), pickers, kit.Gap(8), controls.Turning, kit.Gap(8), controls.Sizing, w.pencil.Toggle, kit.NewIconButton(about))

	w.bar.AllowSelection()
	w.bar.Menu.Actions = append(w.bar.Menu.Actions, nil, sidebar.Focus)
	f.SetSubject(w.opus.Work.FamiliarTitle().Text)
	f.Showing = w.showing()
	f.SetMenus(
		kit.Menu{Title: "File", Actions: []*kit.Action{w.pencil.Export}},
		w.bar.Menu,
		kit.Menu{Title: "Recording", Actions: recordingActions},
		kit.Menu{Title: "Score", Actions: slices.Concat(scoreActions, []*kit.Action{nil, resume, nil}, controls.PageActions)},
		kit.Menu{Title: "View", Actions: slices.Concat(controls.ViewActions, []*kit.Action{nil, sidebar.Toggle, sidebar.Thumbnails, about})},
		w.pencil.Menu,
	)
	f.SetContent(controls.Content(sidebar.PutAway, toolbar, sidebar.Object, w.bar.Object))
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

func (w *window) recordingPicker() (fyne.CanvasObject, []*kit.Action) {
	var names []string
	for _, recording := range w.opus.Recordings {
		names = append(names, recording.Holder.DisplayTitle.Text)
	}
	picker, actions := w.picker("Recording", names, &w.opus.Recording, func(index int) {
		there := func(at time.Duration) time.Duration {
			return clock.Duration(w.recording().Translate(clock.Offset[follow.Offset](at), w.opus.Recordings[index].Recording))
		}
		begin, end := w.bar.Selection()
		at, begin, end := there(w.bar.Position()), there(begin), there(end)
		w.opus.Recording = index
		w.listSections()
		w.bar.Load(w.intervals(), w.marks(), at)
		w.showWaveform()
		w.bar.Select(begin, end)
		tree, _ := w.frame.Shell.Bookmarks().Tree()
		w.tick(tree)
	})
	for i, action := range actions[:min(len(actions), 9)] {
		action.Key = kit.Plain(fyne.KeyName(strconv.Itoa(i + 1)))
	}
	return picker, actions
}

func (w *window) scorePicker() (fyne.CanvasObject, []*kit.Action) {
	var names []string
	for _, score := range w.opus.Scores {
		names = append(names, score.Holder.DisplayTitle.Text)
	}
	return w.picker("Score", names, &w.opus.Score, func(index int) {
		w.opus.Score = index
		w.loadScore()
		w.resumeFollowing()
	})
}

// picker offers a choice both as a drop-down and as menu items. choose must set *chosen.
func (w *window) picker(noun string, names []string, chosen *int, choose func(int)) (fyne.CanvasObject, []*kit.Action) {
	picker := kit.NewPicker(shorten(names, w.opus.Work.FamiliarTitle().Text), *chosen, func(index int) {
		choose(index)
		w.frame.RefreshMenus()
	})
	actions := make([]*kit.Action, len(names))
	for i, name := range names {
		actions[i] = &kit.Action{Label: name, Do: func() { picker.SetSelectedIndex(i) }, Checked: func() bool { return *chosen == i }}
	}
	return kit.Row(6, picker, kit.Gap(0), kit.NewLabel(noun, kit.Quiet), picker), actions
}

// shorten drops the work's title from names that only add a remark to it, since
// the remark is what tells them apart and the first thing that a narrow box cuts off.
func shorten(names []string, work string) []string {
	short := slices.Clone(names)
	for i, name := range names {
		if remark, ok := strings.CutPrefix(name, work+" ("); ok && len(names) > 1 && strings.Index(remark, ")") == len(remark)-1 {
			short[i] = strings.TrimSuffix(remark, ")")
		}
	}
	return short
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
