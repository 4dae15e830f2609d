// Package pencil lays a user's annotations over a page view, with the tools that
// make them, for the Viewer and the Opus window.
package pencil

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/pageview"
	"reprise/internal/annotation"
	"reprise/internal/annotation/edit"
	"reprise/internal/annotation/store"
	"reprise/internal/catalog"
	"reprise/internal/pagelayout"
	"reprise/viewer"
)

// Score is what is annotated.
type Score struct {
	Title string
	// Container is empty for a score outside the library.
	Container catalog.ID
	// Sheets and Labels have one for each page.
	Sheets []annotation.Sheet
	Labels []string
	Book   func() *viewer.Book
}

// Pencil is one window's annotating. Its methods are for the UI thread.
type Pencil struct {
	// Object is the view with its annotations, under the tools when they are out.
	Object fyne.CanvasObject
	// Toggle takes the tools out or puts them away.
	Toggle *kit.Button
	// Menu has every tool, and Export goes in the File menu.
	Menu   kit.Menu
	Export *kit.Action
	// Range, if not nil, gives the pages [begin, end) that the user has selected.
	Range func() (begin, end pageview.Page)

	frame  *frame.Frame
	view   *pageview.View
	store  *store.Store
	editor *edit.Editor
	score  Score
	// loaded is false until the score's marks have been read, and waiting is what to do then.
	loaded  bool
	waiting []func()
	loads   int
	leaves  []annotation.Leaf

	active, hidden bool
	column         *fyne.Container
	tools          *tools
	overlay        *overlay
	surface        *surface
	field          *field
}

// New makes a Pencil for a view, with its tools put away.
func New(f *frame.Frame, view *pageview.View) *Pencil {
	p := &Pencil{frame: f, view: view, store: f.Shell.Annotations()}
	p.editor = edit.New(p.store)
	p.overlay, p.surface, p.field = newOverlay(p), newSurface(p), newField(p)
	p.tools = newTools(p)
	pages := container.NewStack(view, p.overlay.object, p.surface, p.field.layer)
	p.column = kit.Column(0, pages, p.tools.object, pages)
	p.Object = p.column
	view.OnPlace, f.OnAnnotations, f.OnDrop = p.placed, p.refresh, p.dropped
	f.OnUser = func() {
		p.setActive(false)
		p.store, p.loaded = f.Shell.Annotations(), false
		p.editor = edit.New(p.store)
		p.load()
	}
	f.TakeEscape(p.escape)
	p.refresh()
	return p
}

// escape lets go of what is selected or being drawn, or else puts the tools away.
func (p *Pencil) escape() (used bool) {
	switch {
	case !p.active:
		return false
	case p.Busy() || len(p.editor.Selected()) > 0:
		p.editor.Rest()
		p.refresh()
	default:
		p.setActive(false)
	}
	return true
}

// Show has the view show a page of a score, with the user's marks on it.
func (p *Pencil) Show(score Score, page pageview.Page) {
	p.score, p.loaded, p.waiting, p.leaves = score, false, nil, nil
	p.editor.Forget()
	p.view.SetBook(score.Book, score.Labels, page)
	p.load()
}

func (p *Pencil) load() {
	p.loads++
	ctx, from, sheets, load := p.frame.Context(), p.store, p.score.Sheets, p.loads
	go func() {
		err := from.Load(ctx, sheets)
		p.frame.Do(func() {
			if load == p.loads {
				p.loadedWith(err)
			}
		})
	}()
}

func (p *Pencil) loadedWith(err error) {
	if err != nil {
		p.frame.Notify(frame.Notice{
			Text: "Your annotations cannot be read. " + frame.Explain(err), Failure: true, Actions: []*kit.Action{{Label: "Try Again", Do: p.load}},
		})
		return
	}
	waiting := p.waiting
	p.loaded, p.waiting = true, nil
	p.refresh()
	for _, work := range waiting {
		work()
	}
}

func (p *Pencil) whenLoaded(work func()) {
	if p.loaded {
		work()
	} else {
		p.waiting = append(p.waiting, work)
	}
}

// Busy reports whether the page should hold still, because it is being written on.
func (p *Pencil) Busy() bool { return p.editor.Busy() }

func (p *Pencil) placed(visible []pagelayout.Placement) {
	var leaves []annotation.Leaf
	for _, placed := range visible {
		if int(placed.Page) < len(p.score.Sheets) && p.view.Drawn(placed.Page) {
			leaves = append(leaves, annotation.Leaf{
				Sheet: p.score.Sheets[placed.Page], Rect: annotation.Rect{Min: vec(placed.Rect.Min), Max: vec(placed.Rect.Max)}, Rotation: placed.Rotation,
			})
		}
	}
	if slices.Equal(leaves, p.leaves) {
		p.overlay.showMarks()
		return
	}
	p.leaves = leaves
	p.editor.KeepTo(leaves)
	p.refresh()
}

func (p *Pencil) setActive(active bool) {
	if p.active, p.hidden = active, p.hidden && !active; !active {
		p.editor.Rest()
	}
	p.refresh()
	p.column.Layout.Layout(p.column.Objects, p.column.Size())
	p.frame.RefreshMenus()
}

func (p *Pencil) setHidden(hidden bool) {
	p.hidden = hidden
	if p.setActive(p.active && !hidden); hidden {
		p.frame.Remark("Annotations are hidden. Press V to show them.")
	}
}

// refresh brings everything up to date with the editor and the store.
func (p *Pencil) refresh() {
	p.editor.Reach = 5 * float64(p.scale())
	kit.SetVisible(p.surface, p.active)
	p.tools.update()
	p.overlay.showMarks()
	p.overlay.showHand()
	p.field.update()
}

// replay undoes or redoes a step, and turns to where that happened.
func (p *Pencil) replay(step func() []annotation.Sheet, nothing string) {
	if sheets := step(); len(sheets) > 0 {
		p.reveal(sheets)
	} else {
		p.frame.Remark(nothing)
	}
}

// reveal sees that the marks on one of some sheets are in sight.
func (p *Pencil) reveal(sheets []annotation.Sheet) {
	if !slices.ContainsFunc(p.leaves, func(leaf annotation.Leaf) bool { return slices.Contains(sheets, leaf.Sheet) }) {
		p.view.TurnTo(pageview.Page(slices.Index(p.score.Sheets, sheets[0])))
	}
	if p.hidden {
		p.setHidden(false)
	}
}

func (p *Pencil) scale() float32 { return kit.PixelScale(p.frame.Window.Canvas()) }
