// Package mediakeys lets the keyboard's media keys, and the desktop's own player
// controls, work the recording that was last opened or played. On Linux that is MPRIS.
package mediakeys

import "time"

// State is what the desktop is told. The zero State is nothing open.
type State struct {
	Title            string
	Open, Playing    bool
	Position, Length time.Duration
}

// Controls are what the desktop may ask for. They are called on any goroutine.
type Controls struct {
	Play, Pause, PlayPause, Next, Previous, Raise func()
	SeekBy, SeekTo                                func(time.Duration)
}
