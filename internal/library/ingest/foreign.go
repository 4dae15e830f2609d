package ingest

import (
	"context"
	"crypto/md5"
	"encoding/hex"
	"errors"
	"io"

	"reprise/internal/catalog"
	"reprise/internal/tags"
	"reprise/internal/transcode"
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
	name, foreign := transcode.SoundFormat(file)
	return Foreign{name: name}, foreign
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

// Describe gives the facts of the original at a path, which are mostly those of its copy.
func (f Foreign) Describe(ctx context.Context, path string, original *io.SectionReader, digest catalog.Digest, ofCopy Facts) Facts {
	ofCopy.File.Original = &catalog.Original{Format: f.name, Size: original.Size(), SHA256: digest}
	sum := md5.New()
	if _, err := io.Copy(sum, io.NewSectionReader(original, 0, original.Size())); err == nil {
		ofCopy.File.Original.MD5 = hex.EncodeToString(sum.Sum(nil))
	}
	// What the copy names is only the program that copied it.
	ofCopy.Capture = catalog.Capture{Software: tags.Encoder(original)}
	if f.pages {
		// The pages are of use even without their contents.
		if titles, headings, err := transcode.DjVuContents(ctx, path); err == nil && len(titles) == len(ofCopy.Labels) {
			ofCopy.Labels, ofCopy.Headings = titles, headings
		}
		return ofCopy
	}
	// ffmpeg does not know the work and movement tags of an M4A.
	if own := tags.Read(original); own.Work != "" {
		ofCopy.Tags.Work, ofCopy.Tags.Movement, ofCopy.Tags.MovementNumber = own.Work, own.Movement, own.MovementNumber
	}
	return ofCopy
}
