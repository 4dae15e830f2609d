// Package player plays a list of intervals of sound files as one gapless
// recording. A [Transport] plays it on an [Output]; a [Stream] gives the same
// samples to a caller that wants them as data.
package player

import (
	"context"
	"io"
	"os"
	"time"

	"reprise/player/decode"
)

// Media is a sound file that can be opened any number of times, also at once.
type Media interface {
	// Open gives the file's bytes and its seek index, which may be nil. Reads
	// should fail once ctx is done.
	Open(ctx context.Context) (io.ReadSeekCloser, decode.Index, error)
}

// File is the Media at a path.
type File string

// Open implements Media.
func (f File) Open(context.Context) (io.ReadSeekCloser, decode.Index, error) {
	file, err := os.Open(string(f))
	if err != nil {
		return nil, nil, err
	}
	return file, nil, nil
}

// Interval is the half-open stretch [Begin, End) of a Media. Both ends fall on
// the nearest sample, and an End past the last sample plays to the last sample.
// With a nil Media it is silence of its length.
type Interval struct {
	Media      Media
	Begin, End time.Duration
}

func length(intervals []Interval) time.Duration {
	var total time.Duration
	for _, interval := range intervals {
		total += interval.End - interval.Begin
	}
	return total
}
