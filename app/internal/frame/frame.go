// Package frame is what all windows have in common: a title, menus and keys,
// notices, loading and failed states, and the way back to the shell.
package frame

import (
	"context"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"reprise/app/internal/kit"
	"reprise/internal/annotation/store"
	"reprise/internal/bookmarkstore"
	"reprise/internal/client"
	"reprise/player"
	"reprise/v2x"
)

// Shell is what a window may ask of the program. All but Library are for the UI thread.
type Shell interface {
	// Open opens a window.
	Open(v2x.Command)
	// OpenWithHint is Open with a notice in the new window, which goes when the catalogue changes.
	OpenWithHint(v2x.Command, Notice)
	// TimelineActions are those of the File menu that begin or open a timeline.
	TimelineActions(*Frame) []*kit.Action
	// Library waits for the connection. After a failure it tries afresh.
	Library(context.Context) (*client.Client, error)
	// Output is the sound card that the windows share.
	Output() *player.Output
	// Bookmarks are the user's.
	Bookmarks() *bookmarkstore.Store
	// Annotations are the user's.
	Annotations() *store.Store
	// Server gives the address of the library's server, or "" if it has none.
	Server() string
	// BookmarkAction bookmarks what the window's Place gives.
	BookmarkAction(*Frame) *kit.Action
	// CopyLinkAction copies a link to what the window's Link gives.
	CopyLinkAction(*Frame) *kit.Action
	// Remember puts a file among the recent ones.
	Remember(path string)
	// Menus gives the menus that every window has, File first.
	Menus(*Frame) []kit.Menu
	// Catalogues reports whether the user may change the catalogue.
	Catalogues() bool
	// LoadFailed lets the shell ask for a sign-in, if that would mend what a window has Failed with.
	LoadFailed()
	// Import adds files and folders to the library.
	Import(paths ...string)
	// CatalogueChanged has every list of records read again.
	CatalogueChanged()
	// ImportActions are those of the File menu that add to the library.
	ImportActions(*Frame) []*kit.Action
	// PlayPause starts or stops the recording that was last opened or played.
	PlayPause()
	// SetCurrent makes a window's recording the one that PlayPause controls.
	SetCurrent(f *Frame, playPause func())
	// SetTransport is SetCurrent for a recording that media keys can also move through.
	SetTransport(*Frame, Transport)
	// TransportChanged tells the desktop what is playing.
	TransportChanged()
}

// Transport is a window's controls of its recording.
type Transport interface {
	Status() player.Status
	Toggle()
	Next()
	Previous()
	Seek(time.Duration)
}

// Kind is the word that ends a window's title.
type Kind string

// Frame is one window. Its methods are for the UI thread.
type Frame struct {
	Shell  Shell
	Window fyne.Window
	// Guard, if not nil, is asked before the window closes, and calls proceed if it may.
	Guard func(proceed func())
	// OnDrop, if not nil, reports whether the window has its own use for dropped files.
	OnDrop func(paths []string) bool
	// OnAnnotations, if not nil, is called when the user's annotations have changed.
	OnAnnotations func()
	// OnCatalogue, if not nil, is called when the library's records have changed.
	OnCatalogue func()
	// OnUser, if not nil, is called when the shell has another user's Bookmarks and Annotations.
	OnUser func()
	// OwnMusic, if not nil, reports whether the window's music is from outside the library, so that it outlasts signing out.
	OwnMusic func() bool
	// Closing is called first when the window closes, while it still has its state.
	Closing func()
	Showing

	root    *kit.Root
	dialogs []*dialog
	kind    Kind
	ctx     context.Context
	cancel  context.CancelFunc
	closing []func()
	body    *fyne.Container
	notices *fyne.Container
	topics  map[Topic][]func()
	column  *fyne.Container
	// stage has the body and any cover. focusedBelow had the keyboard before the cover came.
	stage        *fyne.Container
	focusedBelow fyne.Focusable
	failure      failure

	own, menus []kit.Menu
	keys       map[kit.Key]*kit.Action
	loading    bool
	// earlyKeys were typed while the window was loading.
	earlyKeys []kit.Key
}

// New makes a window, not yet shown and with no menus.
func New(app fyne.App, shell Shell, kind Kind, size fyne.Size) *Frame {
	ctx, cancel := context.WithCancel(context.Background())
	f := &Frame{Shell: shell, Window: app.NewWindow(""), kind: kind, ctx: ctx, cancel: cancel, body: container.NewStack(), notices: kit.Column(0, nil)}
	f.stage = container.NewStack(f.body)
	f.column = kit.Column(0, f.stage, f.notices, f.stage)
	f.SetSubject("Reprise")
	f.Window.SetPadded(false)
	f.root = kit.NewRoot(f.column)
	f.Window.SetContent(f.root)
	f.Window.SetCloseIntercept(f.Close)
	f.Window.Canvas().SetOnTypedKey(f.typed)
	f.Window.SetOnClosed(f.Release)
	f.Window.Resize(size)
	return f
}

// Context ends when the window closes.
func (f *Frame) Context() context.Context { return f.ctx }

// OnClose adds to what is done when the window closes.
func (f *Frame) OnClose(closing func()) { f.closing = append(f.closing, closing) }

// Close closes the window if its Guard agrees.
func (f *Frame) Close() { f.CloseThen(func() {}) }

// CloseThen is Close, followed by next if the window did close.
func (f *Frame) CloseThen(next func()) {
	f.whenAgreed(func() {
		f.Release()
		f.destroy()
		next()
	})
}

// GiveWay is CloseThen with the window on the screen until next is done, so that the program outlives its last one.
func (f *Frame) GiveWay(next func()) {
	f.whenAgreed(func() {
		f.Release()
		next()
		f.destroy()
	})
}

// destroy empties the window as it closes it. Fyne 2.7 forgets a window's drawn text when
// its content is replaced, but not when it closes, and that text would keep the whole window for ever.
func (f *Frame) destroy() {
	f.Window.SetContent(container.NewStack())
	f.Window.Close()
}

func (f *Frame) whenAgreed(proceed func()) {
	if f.Guard == nil {
		proceed()
		return
	}
	for len(f.dialogs) > 0 {
		f.dialogs[0].close()
	}
	f.Guard(proceed)
}

// Remark says something briefly, such as why an edit was refused.
func (f *Frame) Remark(text string) { f.root.Remark(text) }

// Release does what closing the window does, once.
func (f *Frame) Release() {
	if f.ctx.Err() == nil && f.Closing != nil {
		f.Closing()
	}
	f.cancel()
	for _, closing := range slices.Backward(f.closing) {
		closing()
	}
	f.closing = nil
}

// Do runs work on the UI thread unless the window has closed. It is for any goroutine.
func (f *Frame) Do(work func()) {
	if f.ctx.Err() != nil {
		return
	}
	fyne.Do(func() {
		if f.ctx.Err() == nil {
			work()
		}
	})
}

// SetSubject sets the part of the title before the window's kind.
func (f *Frame) SetSubject(subject string) { f.Window.SetTitle(subject + " – " + string(f.kind)) }

// Subject gives what SetSubject set.
func (f *Frame) Subject() string { return strings.TrimSuffix(f.Window.Title(), " – "+string(f.kind)) }

// SetContent fills the window, below any notices.
func (f *Frame) SetContent(content fyne.CanvasObject) {
	f.body.Objects = []fyne.CanvasObject{content}
	f.body.Refresh()
}
