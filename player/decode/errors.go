package decode

import (
	"errors"
	"fmt"
)

// Every error about a file's content wraps one of these, and its text names
// the cause. An error from the reader is wrapped too, and is never one of these.
var (
	// ErrNotAudio means the file is in no known audio format.
	ErrNotAudio = errors.New("not an audio file")
	// ErrUnsupported means the file is audio of a kind that cannot be decoded.
	ErrUnsupported = errors.New("unsupported audio")
	// ErrDamaged means the file is cut short or corrupt.
	ErrDamaged = errors.New("damaged audio")
)

var (
	errNoSound   = damaged("the file holds no sound")
	errCutHeader = damaged("the file ends before the sound begins")
	errFault     = damaged("the decoder could not make sense of the file")
	// errExhausted stands in for io.EOF, which a caller could take for a clean end.
	errExhausted = damaged("the sound ends early")
)

func damaged(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrDamaged, fmt.Sprintf(format, args...))
}

func unsupported(format string, args ...any) error {
	return fmt.Errorf("%w: %s", ErrUnsupported, fmt.Sprintf(format, args...))
}

// FormatError is the [ErrUnsupported] for a format that is recognised but has no
// decoder here. Another program may be able to convert the file.
type FormatError struct {
	// Name is the format as a user knows it, such as "Opus".
	Name string
}

// Error names the format and the remedy.
func (e *FormatError) Error() string {
	return fmt.Sprintf("%v: %s; convert it to FLAC, WAV, MP3 or Ogg Vorbis", ErrUnsupported, e.Name)
}

// Unwrap gives [ErrUnsupported].
func (*FormatError) Unwrap() error { return ErrUnsupported }

func unsupportedFormat(name string) error { return &FormatError{name} }

// cutShort reports a file that has fewer samples than it should. The number it
// should have is 0 if unknown.
func cutShort(have, want int64, rate int) error {
	got, all := clock(have, rate), clock(want, rate)
	switch {
	case want <= 0:
		return damaged("the file is cut off at %s", got)
	case got == all:
		return damaged("the file ends just short of its full %s", all)
	default:
		return damaged("the file ends at %s of %s", got, all)
	}
}

func corruptAt(sample int64, rate int) error {
	return damaged("the sound is corrupt or missing at %s", clock(sample, rate))
}

// clock writes a position as m:ss or h:mm:ss.
func clock(sample int64, rate int) string {
	s := max(sample, 0) / int64(rate)
	if s < 3600 {
		return fmt.Sprintf("%d:%02d", s/60, s%60)
	}
	return fmt.Sprintf("%d:%02d:%02d", s/3600, s/60%60, s%60)
}
