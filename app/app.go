// Package app is the desktop program's shell: its connection to a library, its
// open windows, and the menus and preferences that they share.
package app

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"sync/atomic"

	"fyne.io/fyne/v2"
	"github.com/adrg/xdg"

	"reprise/app/internal/bookmarksui"
	"reprise/app/internal/cataloguerui"
	"reprise/app/internal/collectionview"
	"reprise/app/internal/frame"
	"reprise/app/internal/mediakeys"
	"reprise/app/internal/playlistui"
	"reprise/app/internal/searchui"
	"reprise/app/internal/sound"
	"reprise/assets"
	"reprise/internal/client"
	"reprise/internal/drafts"
	"reprise/internal/instance"
	"reprise/player"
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
	if !exists(s.frames[0].Window) {
		claimed.Release()
		return errors.Join(errNoWindow, s.stop())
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
