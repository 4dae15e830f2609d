package bookmarks

import (
	"reprise/internal/clock"
	"reprise/internal/words"
	"reprise/v2x"
)

// caption tells the reader of a handout what a link opens. It gives no page number,
// since only the library knows how an edition numbers its pages.
func caption(command v2x.Command) string {
	switch c := command.(type) {
	case v2x.Player:
		return words.Line("Recording", times(c.Container.Offset, c.Container.EndOffset))
	case v2x.Viewer:
		return "Score"
	case v2x.Opus:
		return "Recording and score"
	}
	return "Not a place in Reprise"
}

func times(start, end v2x.ContainerOffset) string {
	if end <= start {
		return clock.Format(clock.Duration(start))
	}
	return clock.Format(clock.Duration(start)) + "–" + clock.Format(clock.Duration(end))
}
