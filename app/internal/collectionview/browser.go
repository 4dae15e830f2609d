// Package collectionview is the part of the Search window that shows courses and collections,
// and the dialogs that describe them and add to them.
package collectionview

import (
	"context"
	"errors"
	"net/http"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/internal/client"
	"reprise/internal/collection"
)

// Browser puts a sidebar beside a window's own content, its home, and shows a collection in place of that.
// It adds nothing until the user may see one. Its methods are for the UI thread.
type Browser struct {
	// Object has the sidebar and what is beside it.
	Object *fyne.Container
	// Repository is the library's name and link.
	Repository *fyne.Container
	// OnTurn is called when the browser has turned to its home or a collection.
	OnTurn func()
	// OnMenus is called when Actions or Menus would give others.
	OnMenus func()

	frame   *frame.Frame
	open    func(label string, d collection.Document)
	home    fyne.CanvasObject
	main    *fyne.Container
	sidebar *sidebar
	list    collection.List
	listing frame.Errand
	// unlisted means that the list could not be read, and dismiss takes away the notice of that.
	unlisted bool
	dismiss  func()
	// page is nil at home. pages keeps each one's undo history, and the edits that it has yet to save.
	page  *page
	pages map[collection.ID]*page
}

// New makes a browser, which is empty until Reload. open opens an item's file in its window.
func New(f *frame.Frame, home fyne.CanvasObject, open func(label string, d collection.Document)) *Browser {
	b := &Browser{frame: f, open: open, home: home, main: container.NewStack(home), Repository: container.NewStack(), pages: map[collection.ID]*page{}, dismiss: func() {}}
	b.Object = kit.Row(0, b.main, b.main)
	f.OnDrop = func(paths []string) bool { return b.page != nil && b.page.dropped(paths) }
	f.OnClose(func() {
		for _, p := range b.pages {
			p.flush()
		}
	})
	return b
}

// AtHome reports whether the window shows its own content.
func (b *Browser) AtHome() bool { return b.page == nil }

// Forget lets go of what was read for another user, or of an earlier catalogue, and reloads.
func (b *Browser) Forget() {
	for id, p := range b.pages {
		if p != b.page && !p.unsaved() {
			delete(b.pages, id)
		}
		p.save()
	}
	b.Reload()
}

// Reload reads the list, and the collection that is shown.
func (b *Browser) Reload() {
	if b.relist(); b.page != nil {
		b.page.reload()
	}
}

// Retry reads the list if that failed the last time.
func (b *Browser) Retry() {
	if b.unlisted && !b.listing.Running() {
		b.relist()
	}
}

// refused reports whether the library answered that the user cannot have something, so that trying again is no use.
func refused(err error) bool {
	return slices.ContainsFunc([]int{http.StatusUnauthorized, http.StatusForbidden, http.StatusNotFound, http.StatusRequestEntityTooLarge, http.StatusUnprocessableEntity},
		func(status int) bool { return client.HasStatus(err, status) })
}

func listCollections(ctx context.Context, library *client.Client) (collection.List, error) {
	return library.Collections(ctx)
}

func (b *Browser) relist() {
	frame.Run(&b.listing, b.frame, listCollections, func(list collection.List, err error) {
		b.dismiss()
		switch b.unlisted = err != nil && !refused(err); {
		case !b.unlisted:
			b.showList(list)
		case b.frame.Shell.Server() != "" && !errors.As(err, new(*client.UnreachableError)): // of the rest, the search tells
			b.dismiss = b.frame.Notify(frame.Notice{
				Text: "Your courses cannot be listed. " + frame.Explain(err), Failure: true, Actions: []*kit.Action{{Label: "Try Again", Do: b.Reload}},
			})
		}
	})
}

func (b *Browser) showList(list collection.List) {
	before := b.list
	if b.list = list; list.Repository != before.Repository {
		if b.Repository.Objects = nil; list.Repository.Name != "" {
			b.Repository.Objects = []fyne.CanvasObject{link(b.frame, collection.Resource{Title: list.Repository.Name, URI: list.Repository.URI}, 300)}
		}
		b.Repository.Refresh()
	}
	if !slices.Equal(list.Collections, before.Collections) {
		if b.sidebar == nil {
			b.sidebar = newSidebar(b)
		}
		if b.Object.Objects = []fyne.CanvasObject{b.main}; len(list.Collections) > 0 {
			b.Object.Objects = []fyne.CanvasObject{b.sidebar.object, b.main}
		}
		b.sidebar.set(list.Collections)
		b.Object.Refresh()
	}
	if b.page != nil && !slices.ContainsFunc(list.Collections, func(s collection.Summary) bool { return s.ID == b.page.id }) {
		if !b.page.unsaved() { // or else signing in again may yet save it
			delete(b.pages, b.page.id)
		}
		b.GoHome()
	} else if list.MayManage != before.MayManage || fills(list) != fills(before) || (len(list.Collections) == 0) != (len(before.Collections) == 0) {
		b.OnMenus()
	}
}

func fills(list collection.List) bool {
	return list.MayManage || slices.ContainsFunc(list.Collections, func(s collection.Summary) bool { return s.MayFill })
}

// Fills reports whether the user is known to have something to add to.
func (b *Browser) Fills() bool { return fills(b.list) }

// GoHome shows the window's own content.
func (b *Browser) GoHome() { b.show(0) }

func (b *Browser) shown() collection.ID {
	if b.page == nil {
		return 0
	}
	return b.page.id
}

// show turns to a collection, or for 0 goes home.
func (b *Browser) show(id collection.ID) {
	if id == b.shown() {
		return
	}
	b.frame.Window.Canvas().Unfocus() // which keeps what is being typed
	if b.page, b.main.Objects[0] = nil, b.home; id != 0 {
		if b.pages[id] == nil {
			b.pages[id] = newPage(b, id)
		}
		b.page = b.pages[id]
		b.main.Objects[0] = b.page.object
		b.page.reload()
	}
	if b.main.Refresh(); b.sidebar != nil {
		b.sidebar.reveal()
	}
	b.OnMenus()
	b.OnTurn()
}

// Title gives that of the collection that is shown, or "".
func (b *Browser) Title() string {
	if i := slices.IndexFunc(b.list.Collections, func(s collection.Summary) bool { return s.ID == b.shown() }); i >= 0 {
		return b.list.Collections[i].Title
	}
	return ""
}

// Actions gives those for the window's own menu.
func (b *Browser) Actions() (actions []*kit.Action) {
	if len(b.list.Collections) > 0 {
		actions = append(actions, nil,
			&kit.Action{Label: "Next Course or Collection", Key: kit.Ctrl(fyne.KeyPageDown), Do: func() { b.sidebar.step(1) }},
			&kit.Action{Label: "Previous Course or Collection", Key: kit.Ctrl(fyne.KeyPageUp), Do: func() { b.sidebar.step(-1) }})
	}
	if b.list.MayManage {
		actions = append(actions, nil,
			&kit.Action{Label: "New Collection…", Do: func() { b.create(collection.Assembled) }},
			&kit.Action{Label: "New Course…", Do: func() { b.create(collection.Course) }},
			&kit.Action{Label: "Name the Library…", Do: b.nameRepository})
	}
	return actions
}

// Menus gives those of the collection that is shown.
func (b *Browser) Menus() []kit.Menu {
	if b.page == nil {
		return nil
	}
	return b.page.menus()
}

func (b *Browser) create(kind collection.Kind) {
	describe(b.frame, blank(kind), b.list, func(view collection.View) {
		b.showList(collection.List{Repository: b.list.Repository, MayManage: true, Collections: append(slices.Clone(b.list.Collections),
			collection.Summary{ID: view.ID, Kind: view.Kind, Title: view.Title(), PartOf: view.PartOf, MayFill: true})})
		b.show(view.ID)
		b.relist()
	})
}
