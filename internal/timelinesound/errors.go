package timelinesound

import "fmt"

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
