// Package app is the desktop program's shell: its connection to a library, its
// open windows, and the menus and preferences that they share.
package app

import (
	"context"
	"path/filepath"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"fyne.io/fyne/v2"
	"github.com/adrg/xdg"

	"reprise/app/internal/binderui"
	"reprise/app/internal/bookmarksui"
	"reprise/app/internal/cataloguerui"
	"reprise/app/internal/collectionview"
	"reprise/app/internal/frame"
	"reprise/app/internal/kit"
	"reprise/app/internal/mediakeys"
	"reprise/app/internal/opusui"
	"reprise/app/internal/playerui"
	"reprise/app/internal/playlistui"
	"reprise/app/internal/searchui"
	"reprise/app/internal/sound"
	"reprise/app/internal/timelineui"
	"reprise/app/internal/viewerui"
	"reprise/assets"
	"reprise/internal/binder"
	"reprise/internal/catalog"
	"reprise/internal/client"
	"reprise/internal/drafts"
	"reprise/internal/instance"
	"reprise/player"
	"reprise/v2x"
)

// Options is what the command line chose.
type Options struct {
	// Library is a folder and Server is an address. With neither, the server that the user
	// has connected to opens, or else their own library.
	Library, Server string
	// Authority is a file of certificates to trust for the server, besides the system's.
	Authority string
	// Files, and links, are opened at the start. With none, Search is.
	Files []string
}

// Run shows the program's windows, and returns when the last has closed. If the
// program is already running on that library, it has that one open the files instead.
func Run(toolkit fyne.App, options Options) error {
	options = options.remembered()
	claimed, handedOver := claim(options)
	if handedOver {
		return nil
	}
	s, err := start(toolkit, &sound.Device{}, options)
	if err != nil {
		claimed.Release()
		return err
	}
	s.claimed = claimed
	claimed.Serve(s.relaunched)
	runToEnd(toolkit)
	s.claimed.Release()
	return s.stop()
}

// shell implements frame.Shell.
type shell struct {
	toolkit fyne.App
	options Options
	claimed *instance.Instance
	library atomic.Pointer[reach]
	// local is the library, or else holds the bookmarks and annotations of someone who has not signed in to the server.
	local *connection
	home  *belongings
	// school is nil unless the library is on a server.
	school *school
	// server is the address of that, or "". identity names the library, wherever it is.
	server, identity string
	marks            marks
	annotations      annotations
	memory           memory
	adder            collectionview.Adder
	output           *player.Output
	// drafts has unsaved timelines, and bindingDrafts the Binder's unsaved work.
	drafts, bindingDrafts *drafts.Store
	// ctx ends with the program.
	ctx    context.Context
	cancel context.CancelFunc

	// visit ends when the user signs out or leaves the library, and parted is closed once that is over.
	visit    context.Context
	endVisit context.CancelFunc
	parted   chan struct{}

	// first was shown while it was being made.
	first           *frame.Frame
	begun           bool
	frames          []*frame.Frame // oldest first
	searches        map[*frame.Frame]*searchui.Window
	bookmarkWindows map[*frame.Frame]*bookmarksui.Window
	cataloguers     map[*frame.Frame]*cataloguerui.Window
	playlists       map[*frame.Frame]*playlistui.Window
	// recordings has the windows with sound, the one last opened or played at the end.
	recordings []recording
	// publish is nil until the first recording opens.
	publish func(mediakeys.State)
}

func start(toolkit fyne.App, device player.Device, options Options) (*shell, error) {
	s := &shell{toolkit: toolkit, parted: make(chan struct{}), output: player.NewOutput(device), searches: map[*frame.Frame]*searchui.Window{}}
	s.bookmarkWindows, s.playlists = map[*frame.Frame]*bookmarksui.Window{}, map[*frame.Frame]*playlistui.Window{}
	s.cataloguers = map[*frame.Frame]*cataloguerui.Window{}
	s.ctx, s.cancel = context.WithCancel(context.Background())
	close(s.parted)
	if err := s.openLibrary(options); err != nil {
		s.cancel()
		return nil, err
	}
	toolkit.SetIcon(fyne.NewStaticResource("reprise.png", assets.Icon()))
	s.loadPreferences()
	s.drafts = drafts.Open(stateFolder("drafts"))
	s.bindingDrafts = drafts.Open(stateFolder("bindings"))
	s.openArguments(options.Files)
	s.offerDrafts(s.frames[len(s.frames)-1])
	return s, nil
}

func stateFolder(name string) string { return filepath.Join(xdg.StateHome, "reprise", name) }

func (s *shell) stop() error {
	for _, f := range slices.Clone(s.frames) { // a signal ends the program with its windows open
		f.Release()
	}
	s.cancel()
	<-s.parted
	return s.closeLibrary()()
}

func (s *shell) Library(ctx context.Context) (*client.Client, error) { return (*s.library.Load())(ctx) }

func (s *shell) Output() *player.Output { return s.output }

func (s *shell) Open(command v2x.Command) { s.open(command) }

func (s *shell) open(command v2x.Command) *frame.Frame {
	var f *frame.Frame
	switch c := command.(type) {
	case v2x.Player:
		f = s.newFrame("Player", playerui.Size)
		playerui.Open(f, c)
	case v2x.Viewer:
		f = s.newFrame("Viewer", viewerui.Size)
		viewerui.Open(f, c)
	case v2x.Opus:
		f = s.newFrame("Opus", opusui.Size)
		f.OnCatalogue = opusui.Open(f, c)
	case v2x.Timeline:
		return s.openTimeline(timelineui.Source{Timeline: c.Timeline.Clone(), Path: c.Path, Warnings: c.Warnings})
	case v2x.Bookmarks:
		for open := range s.bookmarkWindows {
			open.Window.RequestFocus()
			return open
		}
		f = s.newFrame("Bookmarks", bookmarksui.Size)
		s.bookmarkWindows[f] = bookmarksui.Open(f)
		f.OnCatalogue = s.bookmarkWindows[f].Recheck
	case v2x.Cataloguer:
		return s.openCataloguer(catalog.ID(c.ID))
	case v2x.Binder:
		return s.openBinder(binderui.Source{Request: binder.Request{Binder: c}, Draft: s.bindingDrafts.New()})
	case v2x.Playlist:
		return s.addToPlaylist(c)
	case v2x.Search:
		f = s.newFrame("Search", searchui.Size(s.server))
		s.searches[f] = searchui.Open(f, c, s.openDocument)
		f.OnCatalogue = s.searches[f].Refresh
	default:
		return s.searchFrame()
	}
	return s.show(f)
}

// openCataloguer uses the one that is open, if one is.
func (s *shell) openCataloguer(id catalog.ID) *frame.Frame {
	for f, open := range s.cataloguers {
		f.Window.RequestFocus()
		open.GoTo(id)
		return f
	}
	f := s.newFrame("Cataloguer", cataloguerui.Size)
	s.cataloguers[f] = cataloguerui.Open(f)
	f.OnCatalogue = s.cataloguers[f].Reload
	s.cataloguers[f].GoTo(id)
	return s.show(f)
}

func (s *shell) openBinder(source binderui.Source) *frame.Frame {
	f := s.newFrame("Binder", binderui.Size)
	source.Origin = s.identity
	f.OnCatalogue = binderui.Open(f, source).Reload
	return s.show(f)
}

// editing brings forward the window that edits a file, if one does. A second would save over the first's work.
func (s *shell) editing(path string) *frame.Frame {
	for _, f := range s.frames {
		if f.File != nil && path != "" && f.File() == path {
			f.Window.RequestFocus()
			return f
		}
	}
	return nil
}

func (s *shell) openPlaylist(source playlistui.Source) *frame.Frame {
	if f := s.editing(source.Path); f != nil {
		return f
	}
	f := s.newFrame("Playlist", playlistui.Size)
	s.playlists[f] = playlistui.Open(f, source)
	f.File = s.playlists[f].Path
	return s.show(f)
}

func (s *shell) addToPlaylist(command v2x.Playlist) *frame.Frame {
	var f *frame.Frame
	for _, open := range s.frames {
		if s.playlists[open] != nil && command.Title == "" {
			f = open
		}
	}
	if f == nil {
		f = s.openPlaylist(playlistui.Source{Title: command.Title})
	}
	s.playlists[f].Add(command.Passages)
	return f
}

func (s *shell) openTimeline(source timelineui.Source) *frame.Frame {
	if source.Native && !source.Unsaved {
		if f := s.editing(source.Path); f != nil {
			return f
		}
	}
	if source.Draft == nil {
		source.Draft = s.drafts.New()
	}
	f := s.newFrame("Timeliner", timelineui.Size)
	f.OnCatalogue = timelineui.Open(f, source)
	return s.show(f)
}

func (s *shell) show(f *frame.Frame) *frame.Frame {
	if f != s.first {
		f.Window.Show()
	}
	s.first = nil
	s.showStanding()
	return f
}

func (s *shell) newFrame(kind frame.Kind, size fyne.Size) *frame.Frame {
	f := frame.New(s.toolkit, s, kind, size)
	if !s.begun {
		s.first, s.begun = f, true
		showWhileFontsLoad(f.Window)
	}
	f.SetMenus()
	s.frames = append(s.frames, f)
	f.Window.SetOnDropped(func(_ fyne.Position, dropped []fyne.URI) { s.dropped(f, dropped) })
	f.Closing = func() { s.closing(f) }
	f.OnClose(func() {
		s.frames = slices.DeleteFunc(s.frames, func(open *frame.Frame) bool { return open == f })
		delete(s.searches, f)
		delete(s.playlists, f)
		delete(s.cataloguers, f)
		delete(s.bookmarkWindows, f)
		if s.school != nil {
			delete(s.school.shown, f)
		}
		s.SetCurrent(f, nil)
		s.saveVolume()
	})
	return f
}

// showWhileFontsLoad overlaps the two slow steps of starting. The window must
// have no text yet, since Fyne's text code is not safe for concurrent use.
func showWhileFontsLoad(window fyne.Window) {
	var loading sync.WaitGroup
	loading.Go(func() {
		kit.Body.Measure("M")
		kit.Strong.Measure("M")
		runtime.GC() // the first paint reuses this memory, which is quicker than asking the system for more
	})
	window.Show()
	loading.Wait()
}

// searchFrame gives the oldest Search window, and opens one if there is none.
func (s *shell) searchFrame() *frame.Frame {
	for _, f := range s.frames {
		if s.searches[f] != nil {
			return f
		}
	}
	return s.open(v2x.Search{})
}
