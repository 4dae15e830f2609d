package ingest

import (
	"context"
	"errors"
	"io"

	"reprise/internal/catalog"
	"reprise/internal/tags"
	"reprise/internal/transcode"
	"reprise/player/decode"
)

// Foreign is a format that is played or shown from a copy in another.
type Foreign struct {
	name  string
	pages bool
}

// ForeignFormat tells whether a file needs such a copy.
func ForeignFormat(file *io.SectionReader) (Foreign, bool) {
	if transcode.IsDjVu(file) {
		return Foreign{"DjVu", true}, true
	}
	var other *decode.FormatError
	// MIDI holds notes, and no sound to copy.
	if _, err := decode.Sniff(file); errors.As(err, &other) && other.Name != "MIDI" {
		return Foreign{name: other.Name}, true
	}
	return Foreign{}, false
}

// Copy writes the copy of the file at one path to another.
func (f Foreign) Copy(ctx context.Context, in, out string) (err error) {
	if f.pages {
		err = transcode.DjVu(ctx, in, out)
	} else {
		err = transcode.Sound(ctx, f.name, in, out)
	}
	if errors.As(err, new(*transcode.Error)) {
		return &RefusedError{err}
	}
	return err
}

// Describe gives the facts of an original, which are mostly those of its copy.
func (f Foreign) Describe(original *io.SectionReader, digest catalog.Digest, ofCopy Facts) Facts {
	ofCopy.File.Original = &catalog.Original{Format: f.name, Size: original.Size(), SHA256: digest}
	// ffmpeg does not know the work and movement tags of an M4A.
	if own := tags.Read(original); own.Work != "" {
		ofCopy.Tags.Work, ofCopy.Tags.Movement, ofCopy.Tags.MovementNumber = own.Work, own.Movement, own.MovementNumber
	}
	return ofCopy
}
