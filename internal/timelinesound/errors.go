package timelinesound

import (
	"fmt"

	"reprise/internal/catalog"
	"reprise/internal/client"
)

// MissingError means that a timeline's recording is nowhere to be found.
type MissingError struct {
	// Name is the file's name without its folder, or the container's ID. It is empty if the timeline names no recording.
	Name string
}

func (e *MissingError) Error() string {
	if e.Name == "" {
		return "the timeline names no recording"
	}
	return fmt.Sprintf("the recording “%s” cannot be found", e.Name)
}

// RemoteError means that a recording lies on the web or on a network share. If
// the user agrees, [Fetch] opens it.
type RemoteError struct{ Address string }

func (e *RemoteError) Error() string {
	return fmt.Sprintf("the recording is on another computer, at %s", e.Address)
}

// WithheldError means that the library has the recording, but does not let this user hear it.
type WithheldError struct {
	Container *catalog.Container
	Why       *client.WithheldError
}

func (e *WithheldError) Error() string {
	return fmt.Sprintf("the recording “%s” cannot be played: %v", e.Container.Heading(), e.Why)
}

func (e *WithheldError) Unwrap() error { return e.Why }
