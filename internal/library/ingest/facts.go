// Package ingest makes containers of sound files and scores: it examines each
// file, decides which belong together, and writes or extends their records.
package ingest

import (
	"cmp"
	"context"
	"errors"
	"io"
	"time"

	"reprise/internal/api"
	"reprise/internal/catalog"
	"reprise/internal/cue"
	"reprise/internal/tags"
	"reprise/player/decode"
	"reprise/viewer"
)

// Facts is what examining a file found.
type Facts struct {
	// File lacks its name, which is not a fact of the content.
	File catalog.FileInfo `json:"file"`

	Capture catalog.Capture `json:"capture,omitzero"`

	Channels   int       `json:"channels,omitempty"`
	SampleRate int       `json:"sample_rate,omitempty"`
	SampleSize int       `json:"sample_size,omitempty"`
	Tags       tags.Tags `json:"tags,omitzero"`
	// Embedded is the CUE sheet that the file carries.
	Embedded *api.Sheet `json:"embedded,omitempty"`

	Scan     Scan             `json:"scan,omitzero"`
	Labels   []string         `json:"labels,omitempty"`
	Headings []viewer.Heading `json:"headings,omitempty"`
}

// RefusedError says why a file cannot be imported. Other files still can.
type RefusedError struct{ Cause error }

func (e *RefusedError) Error() string { return e.Cause.Error() }
func (e *RefusedError) Unwrap() error { return e.Cause }

var (
	errEmpty   = errors.New("the file is empty")
	errUnknown = errors.New("damaged, or not a WAV, FLAC, MP3, PDF, PNG, JPEG or other sound, video or score file that Reprise knows")
)

// Examine reads a whole file. For sound it also gives the seek index.
func Examine(ctx context.Context, file *io.SectionReader) (Facts, decode.Index, error) {
	if file.Size() == 0 {
		return Facts{}, nil, &RefusedError{errEmpty}
	}
	facts, err := examineScore(ctx, file)
	var index decode.Index
	if errors.Is(err, viewer.ErrNotScore) {
		facts, index, err = examineSound(ctx, file)
	}
	for _, fault := range []error{viewer.ErrDamaged, viewer.ErrUnsupported, decode.ErrDamaged, decode.ErrUnsupported} {
		if errors.Is(err, fault) {
			return Facts{}, nil, &RefusedError{err}
		}
	}
	if errors.Is(err, decode.ErrNotAudio) {
		return Facts{}, nil, &RefusedError{errUnknown}
	}
	return facts, index, err
}

func examineScore(ctx context.Context, file *io.SectionReader) (Facts, error) {
	contents, err := viewer.Inspect(ctx, file)
	capture := readCapture(file, catalog.MediaType(contents.Format))
	capture.Software = cmp.Or(capture.Software, contents.Producer)
	return Facts{
		Capture: capture,
		File:    catalog.FileInfo{Format: catalog.MediaType(contents.Format), Extent: catalog.MediaOffset(len(contents.Labels))},
		Labels:  contents.Labels, Headings: contents.Headings, Scan: readScan(file, catalog.MediaType(contents.Format)),
	}, err
}

func examineSound(ctx context.Context, file *io.SectionReader) (Facts, decode.Index, error) {
	info, index, err := decode.Scan(ctx, file)
	if err != nil {
		return Facts{}, nil, err
	}
	if info.Frames == 0 {
		return Facts{}, nil, &RefusedError{errors.New("the file holds no sound")}
	}
	extent := catalog.MediaOffset((info.Duration() + time.Millisecond - 1).Milliseconds())
	return Facts{
		File:     catalog.FileInfo{Format: catalog.MediaType(info.Format.MIME()), Extent: extent},
		Channels: info.Channels, SampleRate: int(info.SampleRate), SampleSize: info.BitDepth, Tags: tags.Read(file),
		Embedded: cue.Embedded(file, int(info.SampleRate), ""), Capture: catalog.Capture{Software: tags.Encoder(file)},
	}, index, nil
}
