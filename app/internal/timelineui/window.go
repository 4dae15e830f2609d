// Package timelineui is the Timeliner: a bubble diagram of a recording's form, and its notes.
package timelineui

import (
	"cmp"
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/diagramview"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/rights"
	"reprise/app/internal/transportbar"
	"reprise/internal/carry"
	"reprise/internal/catalog"
	"reprise/internal/clock"
	"reprise/internal/diagram"
	"reprise/internal/drafts"
	"reprise/internal/timelineedit"
	"reprise/timeline"
)

// Size is the window's size when it opens.
var Size = fyne.NewSize(1180, 670)

// Source is a timeline and where it came from.
type Source struct {
	Timeline *timeline.Timeline
	// Path is the file that it was read from, if any. Save writes to it only if it is Native.
	Path   string
	Native bool
	// Saved is what that file holds, if it is not Timeline. Unsaved means that no file holds Timeline.
	Saved    *timeline.Timeline
	Unsaved  bool
	Warnings []string
	// Draft keeps the work through a crash.
	Draft *drafts.Draft
	// Carried means that it has just come from another performance, with these Findings.
	Carried  bool
	Findings []carry.Finding
}

type window struct {
	frame  *frame.Frame
	editor *timelineedit.Editor
	// shown is the state that the window was last brought up to.
	shown    *timeline.Timeline
	selected diagram.Item

	view      *diagramview.View
	bar       *transportbar.Bar
	notes     *notes
	inspector *inspector
	split     *container.Split
	tools     *fyne.Container
	notice    *rights.Notice

	commands
	document
	recording
	playback
	presentation
	barring
	review
}

// Open fills a frame with the Timeliner. reload reads its recording's bars again.
func Open(f *frame.Frame, source Source) (reload func()) {
	w := &window{frame: f, editor: timelineedit.New(source.Timeline), view: diagramview.New(f.Window.Canvas(), source.Timeline)}
	w.bar, w.notes = transportbar.New(f, "Timepoint", "Looping · m. 000"), newNotes()
	w.notice = rights.NewNotice(f)
	w.findings, w.reviewed = source.Findings, -1
	w.makeCommands()
	w.inspector = newInspector(w)
	w.view.Pointer, w.view.State = w.pointer(), func(item diagram.Item) diagram.State {
		return diagram.State{Selected: w.editor.IsSelected(item), Concealed: w.quiz.Hides(item)}
	}
	w.prepareField()
	w.openDocument(source)

	w.tools = container.NewStack(w.editingTools)
	w.split = container.NewVSplit(w.view, kit.Row(0, w.notes.object, w.notes.object, w.inspector.object))
	w.split.Offset = editingSplit
	f.SetMenus(w.editingMenus...)
	f.OnDrop = w.dropped
	w.editor.OnChange, w.bar.OnChange = w.update, w.follow
	w.update()
	f.SetContent(w.notice.Under(kit.Column(0, w.split, w.tools, kit.NewRule(), w.split, w.bar.Object)))
	if f.Warn(source.Warnings); source.Carried {
		w.announceCarried()
	}
	f.OwnMusic = func() bool { return catalog.ID(w.shown.Media.Content).Type() != catalog.TypeContainer }
	return w.rebind
}

// update brings the window up to the editor.
func (w *window) update() {
	t, before := w.editor.Timeline(), w.shown
	w.shown = t
	if current := w.editor.Current(); current != w.selected {
		w.selected = current
		w.closeField()
	}
	w.view.SetTimeline(t)
	if t != before {
		if before == nil || t.Media != before.Media || t.Length() != before.Length() {
			w.findSound()
		}
		w.markTimepoints()
		w.noteChange()
		if before != nil && t.Properties != before.Properties {
			w.frame.RefreshMenus()
		}
	}
	w.inspector.update()
	w.updateTools()
	w.updateRange()
	w.bar.Update()
}

// try says why an edit was refused, and reports whether it was made.
func (w *window) try(err error) bool {
	switch {
	case errors.Is(err, timeline.ErrLocked):
		w.frame.Remark(kit.Sentence(err) + " Tick Timeline > Editable to change it.")
	case err != nil:
		w.frame.Remark(kit.Sentence(err))
	}
	return err == nil
}

func (w *window) title() string { return cmp.Or(w.editor.Timeline().Title, "Untitled") }

// heard gives the place that is sounding.
func (w *window) heard() timeline.Offset { return clock.Offset[timeline.Offset](w.bar.Position()) }

// reveal scrolls the current item into view.
func (w *window) reveal() {
	start, end := w.editor.Extent()
	if current := w.editor.Current(); current.Kind == diagram.Bubble {
		start, end = w.editor.Timeline().Extent([]int{current.Index})
	} else if current.Kind == diagram.None {
		return
	}
	before := *w.view.Port()
	if w.view.Port().Reveal(clock.Duration(start), clock.Duration(end)); w.view.Port().From != before.From {
		w.view.Redraw()
	}
}
