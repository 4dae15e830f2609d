// Package v2x reads and writes Variations2 command files and links. A [Command] names
// a window and a place in it, and is the one way in which Reprise opens a window.
package v2x

import "reprise/timeline"

// ID identifies a record as Prefix/Type/Number, such as IU/Container/6.
type ID string

// Offsets are milliseconds in sound and pages, from 0, in a score.
type (
	// ContainerOffset runs on through all the media of a container.
	ContainerOffset int64
	// InstantiationOffset counts from the start of an instantiation.
	InstantiationOffset int64
)

// NodeID numbers a section within a work's structure. 0 is none.
type NodeID int

// ContainerRef is a place in a container, or a range if EndOffset is not 0.
type ContainerRef struct {
	ID        ID
	Offset    ContainerOffset
	EndOffset ContainerOffset
}

// InstantiationRef is a place in a performance or score of a work, or a range
// if EndOffset is not 0.
type InstantiationRef struct {
	ID        ID
	Offset    InstantiationOffset
	EndOffset InstantiationOffset
}

// WorkRef is a work, or its sections from StartNode to EndNode.
type WorkRef struct {
	ID        ID
	StartNode NodeID
	EndNode   NodeID
}

// Command opens exactly one window. It is one of this package's command types,
// to which later releases may add.
type Command interface {
	// Window gives the kind of window, in lower case.
	Window() Window
	command()
}

// Window is a kind of window.
type Window string

// The kinds of window.
const (
	SearchWindow   Window = "search"
	PlayerWindow   Window = "player"
	ViewerWindow   Window = "viewer"
	OpusWindow     Window = "opus"
	TimelineWindow Window = "timeline"
)

// Search opens the library's search window. With Items it lists just those records.
type Search struct{ Items []RelItem }

// RelItem is a record and its relevance. The higher the value, the earlier it is listed.
type RelItem struct {
	ID    ID
	Value float64
}

// Player opens a container's sound.
type Player struct{ Container ContainerRef }

// Viewer opens a container's pages.
type Viewer struct{ Container ContainerRef }

// Opus opens a recording and a score of one work together. It has a work, an
// instantiation or both; the window chooses whatever is not given.
type Opus struct {
	Instantiations []InstantiationRef
	Work           WorkRef
}

// Timeline opens a timeline in the Timeliner.
type Timeline struct {
	Timeline *timeline.Timeline
	// Path is the file that the timeline came from, if any.
	Path string
	// Warnings tell the user what was mended in reading it.
	Warnings []string
}

// Window implements Command.
func (Search) Window() Window { return SearchWindow }

// Window implements Command.
func (Player) Window() Window { return PlayerWindow }

// Window implements Command.
func (Viewer) Window() Window { return ViewerWindow }

// Window implements Command.
func (Opus) Window() Window { return OpusWindow }

// Window implements Command.
func (Timeline) Window() Window { return TimelineWindow }

func (Search) command()   {}
func (Player) command()   {}
func (Viewer) command()   {}
func (Opus) command()     {}
func (Timeline) command() {}
