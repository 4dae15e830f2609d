package transcode

import (
	"errors"
	"io"

	"reprise/player/decode"
)

// SoundFormat names a file's format, if it is one that plays only from a copy made by [Sound].
func SoundFormat(file io.ReadSeeker) (name string, foreign bool) {
	var other *decode.FormatError
	// MIDI holds notes, and no sound to copy.
	if _, err := decode.Sniff(file); errors.As(err, &other) && other.Name != "MIDI" {
		return other.Name, true
	}
	return "", false
}
