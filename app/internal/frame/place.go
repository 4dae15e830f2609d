package frame

import (
	"reprise/bookmarks"
	"reprise/internal/catalog"
	"reprise/internal/collection"
	"reprise/internal/timelinesound"
	"reprise/v2x"
)

// Showing is how the shell learns what a window shows. Set it before the menus. Any field may be nil.
type Showing struct {
	// Place gives the command that would open the window as it is now.
	Place func() Place
	// Link gives the command that Copy Link copies.
	Link func() v2x.Command
	// GoTo moves to the place of a command, if that is in what the window has open.
	GoTo func(v2x.Command) bool
	// File gives the file that the window edits, or "".
	File func() string
	// Recording gives the library's recording that the window is about.
	Recording func() catalog.ID
	// Sound is the recording, if that is a file instead.
	Sound *timelinesound.Sound
	// Offers gives what could be added to a course, if that is not the Place.
	Offers func() []collection.Offer
	// OnBookmarks is called when the user's bookmarks have changed.
	OnBookmarks func(*bookmarks.Tree)
}

// At is the Showing of a window whose places can be bookmarked.
func At(here func() Place, goTo func(v2x.Command) bool) Showing {
	return Showing{Place: here, GoTo: goTo, Link: func() v2x.Command { return here().Command }}
}

// Place is a moment, page or range, with the names that a bookmark of it gets.
type Place struct {
	Command        v2x.Command
	Name, FullName string
}
