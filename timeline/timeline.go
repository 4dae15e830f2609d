// Package timeline is a bubble diagram of musical form: a line divided by
// timepoints, a tree of bubbles over it, and the edits that keep the tree valid.
// Its subpackages read and write the file formats.
package timeline

import "slices"

// Offset is a place on a timeline, in milliseconds from its start.
type Offset int64

// MediaOffset is a place in a timeline's recording, in milliseconds.
type MediaOffset int64

// Level is a bubble's height, from 1.
type Level int

// Extra is what a file held that this package has no field for. Only the format
// that read it knows its layout; edits carry it along untouched.
type Extra string

// Timeline is one diagram. Read its fields freely; change its points and bubbles
// through its methods, which keep what [Timeline.Validate] checks.
type Timeline struct {
	Properties
	// Timepoints rise from 0 to the length. There are at least two.
	Timepoints []Point
	// Markers are in order of time. Several may share an offset.
	Markers []Point
	// Bubbles is the tree without its root, each bubble before those inside it:
	// by start, then from the highest level down. Each stretch between two
	// neighbouring timepoints has one leaf.
	Bubbles []Bubble
	// LevelColors has the colour of level 1 first, and at least [Levels] in all.
	LevelColors []Color
}

// Properties are a timeline's settings.
type Properties struct {
	Title, Description string
	Note               Note
	Media              Media

	Shape Shape
	// BubbleHeight is the height of one level, in pixels.
	BubbleHeight int
	// AutoScale makes that height follow the size of the window.
	AutoScale bool
	// Resizable allows zooming.
	Resizable     bool
	BlackAndWhite bool
	Background    Color
	// ShowTimes and ShowMarkerTimes print the time under each timepoint and marker.
	ShowTimes, ShowMarkerTimes bool

	// Editable allows changes. [History] enforces it.
	Editable bool
	// PlayOnClick starts playing when a bubble is clicked.
	PlayOnClick bool
	// StopAtSelectionEnd stops playing at the end of the selected bubbles.
	StopAtSelectionEnd bool

	Extra Extra
}

// Media names a timeline's recording.
type Media struct {
	// Content is a container's ID, a path or a web address. It may be empty.
	Content string
	// Offset is where in the recording the timeline starts.
	Offset MediaOffset
}

// Shape is the outline of bubbles.
type Shape int

// The shapes, numbered as in files.
const (
	Round Shape = iota
	Square
)

// Point is a timepoint or a marker.
type Point struct {
	Offset Offset
	Label  string
	Note   Note
	// Overlap, on a timepoint, means that the phrases on either side share it.
	Overlap bool
	Extra   Extra
}

// Bubble covers [Start, End), from one timepoint to another. Its level is above
// that of every bubble inside it.
type Bubble struct {
	Start, End Offset
	Level      Level
	// Raised means that the user chose the level, so it does not sink by itself.
	Raised bool
	Label  string
	Note   Note
	// Color counts only with OwnColor. Otherwise the bubble has its level's colour.
	Color    Color
	OwnColor bool
	Extra    Extra
}

// New makes a timeline of one bubble. The length must be more than 0.
func New(title string, media Media, length Offset) *Timeline {
	return &Timeline{
		Properties: Properties{
			Title: title, Media: media, BubbleHeight: 40, Background: Color{255, 255, 255},
			AutoScale: true, Resizable: true, Editable: true,
		},
		Timepoints:  []Point{{}, {Offset: length}},
		Bubbles:     []Bubble{{End: length, Level: 1}},
		LevelColors: Schemes()[0].Colors,
	}
}

// Length gives the offset of the last timepoint.
func (t *Timeline) Length() Offset { return t.Timepoints[len(t.Timepoints)-1].Offset }

// Clone gives a copy that shares nothing that can change.
func (t *Timeline) Clone() *Timeline {
	return &Timeline{t.Properties, slices.Clone(t.Timepoints), slices.Clone(t.Markers), slices.Clone(t.Bubbles), slices.Clone(t.LevelColors)}
}

// Equal reports whether two timelines hold the same.
func (t *Timeline) Equal(other *Timeline) bool {
	return t.Properties == other.Properties && slices.Equal(t.Timepoints, other.Timepoints) && slices.Equal(t.Markers, other.Markers) &&
		slices.Equal(t.Bubbles, other.Bubbles) && slices.Equal(t.LevelColors, other.LevelColors)
}
