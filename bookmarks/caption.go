package bookmarks

import (
	"reprise/internal/clock"
	"reprise/internal/words"
	"reprise/v2x"
)

// caption tells the reader of a handout what a link opens. It leaves the position to
// the name, since an offset is not the time in a track, nor a printed page number.
func caption(command v2x.Command) string {
	switch c := command.(type) {
	case v2x.Player:
		if length := c.Container.EndOffset - c.Container.Offset; length > 0 {
			return words.Line("Recording", clock.Format(clock.Duration(length))+" long")
		}
		return "Recording"
	case v2x.Viewer:
		return "Score"
	case v2x.Opus:
		return "Recording and score"
	}
	return "Not a place in Reprise"
}
