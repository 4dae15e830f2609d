package cataloguerui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/internal/catalog"
)

// page is one tab of a record.
type page string

const (
	descriptionPage    page = "Description"
	contentsPage       page = "Works and Media"
	structurePage      page = "Structure"
	bindingsPage       page = "Bindings"
	filesPage          page = "Files"
	candidatesPage     page = "Candidates"
	rightsPage         page = "Rights"
	administrationPage page = "Administration"
	usersPage          page = "Used By"
)

// pages is which tab is open, and what it shows.
type pages struct {
	page        page
	tabs, sheet *fyne.Container
	shownTabs   []string
	// scroll outlasts rebuilding, so that an edit does not move the form.
	scroll *container.Scroll
	// controls has what takes the keyboard for each value.
	controls map[catalog.Path]fyne.Focusable
	// outline is the editor of the structure while that page is open.
	outline *outlineEditor
	// showRows, if not nil, brings the list of the structure or the bindings up to date.
	showRows func()
	// row is the selected line of the structure or the bindings.
	row      int
	withBars bool
}

func (w *Window) pageList() []page {
	switch r := w.draft.Record.(type) {
	case *catalog.Work:
		return []page{descriptionPage, structurePage, administrationPage, usersPage}
	case *catalog.Instantiation:
		return []page{descriptionPage, bindingsPage, administrationPage, usersPage}
	case *catalog.MediaObject:
		return []page{descriptionPage, filesPage, administrationPage, usersPage}
	case *catalog.Container:
		if len(r.Candidates) > 0 {
			return []page{descriptionPage, contentsPage, candidatesPage, structurePage, rightsPage, administrationPage}
		}
		return []page{descriptionPage, contentsPage, structurePage, rightsPage, administrationPage}
	}
	return []page{descriptionPage, administrationPage, usersPage}
}

// pageOf gives the tab that shows a field.
func (w *Window) pageOf(path catalog.Path) page {
	switch path.Top() {
	case "structure":
		return structurePage
	case "bindings":
		return bindingsPage
	case "files":
		return filesPage
	case "instantiations", "collective_works", "media_objects":
		return contentsPage
	}
	fields := w.draft.Record.Fields()
	switch i := slices.IndexFunc(fields, func(f catalog.Field) bool { return f.Name == path.Top() }); {
	case i < 0:
	case fields[i].Class == catalog.Legal,
		w.draft.Record.Type() == catalog.TypeContainer && (path.Top() == "copyright_declarations" || path.Top() == "public_domain"):
		return rightsPage
	case fields[i].Class == catalog.Administrative:
		return administrationPage
	}
	return descriptionPage
}

func (w *Window) startPages() {
	w.page, w.scroll, w.row, w.withBars = descriptionPage, nil, 0, false
	if container, is := w.draft.Record.(*catalog.Container); is && container.AwaitsReview() && w.finder.reviewing() {
		w.page = candidatesPage
	}
}

// leaveField completes what is being typed in the form.
func (w *Window) leaveField() {
	if canvas := w.frame.Window.Canvas(); canvas.Focused() != w.finder.entry {
		canvas.Unfocus()
	}
}

func (w *Window) turnTo(p page) {
	if w.leaveField(); p != w.page {
		w.page, w.scroll, w.row = p, nil, 0
	}
	w.rebuild()
}

func (w *Window) turn(by int) {
	all := w.pageList()
	w.turnTo(all[(slices.Index(all, w.page)+by+len(all))%len(all)])
}

// rebuild makes the page again, as the controls point into a record that has been reshaped or replaced.
func (w *Window) rebuild() {
	if !slices.Contains(w.pageList(), w.page) {
		w.page = descriptionPage
	}
	w.notes, w.controls, w.outline, w.showRows = nil, map[catalog.Path]fyne.Focusable{}, nil, nil
	w.leaveField()
	var content fyne.CanvasObject
	switch w.page {
	case structurePage:
		content = w.structure()
	case bindingsPage:
		content = w.bindings()
	case usersPage:
		content = w.users()
	case filesPage:
		content = w.scrolling(w.files())
	case candidatesPage:
		content = w.scrolling(w.candidates())
	default:
		content = w.scrolling(w.form())
	}
	w.sheet.Objects = []fyne.CanvasObject{content}
	w.recheck("")
	w.relayout()
}

func (w *Window) scrolling(content fyne.CanvasObject) fyne.CanvasObject {
	if content = kit.Inset(content, 14, 18); w.scroll == nil {
		w.scroll = container.NewVScroll(content)
	}
	w.scroll.Content = content
	return kit.WholeWheel(w.scroll)
}

// relayout goes twice, because wrapped text knows its height only once it has its width.
func (w *Window) relayout() {
	for range 2 {
		if w.scroll != nil {
			arrange(w.scroll.Content)
			w.scroll.Base.Refresh()
		}
		arrange(w.sheet)
	}
}

// arrange lays containers out again without repainting every control, as Refresh would.
func arrange(object fyne.CanvasObject) {
	if box, is := object.(*fyne.Container); is && box.Layout != nil {
		box.Layout.Layout(box.Objects, box.Size())
		for _, child := range box.Objects {
			arrange(child)
		}
	}
}
