// Package decode reads WAV, AIFF, FLAC, MP3 and Ogg Vorbis recordings as streams
// that seek to the sample.
//
// Call [Scan] once, when a file is imported, to check it and make its [Index].
// Call [Open] with that index whenever the file is played. A file is read in
// small pieces and never held whole, so it may lie on a server.
package decode

import (
	"context"
	"io"
	"time"

	"github.com/faiface/beep"
)

// Format names an audio format. Its values are stable and may be stored.
type Format string

// The formats that can be decoded.
const (
	WAV    Format = "wav"
	AIFF   Format = "aiff"
	FLAC   Format = "flac"
	MP3    Format = "mp3"
	Vorbis Format = "vorbis"
)

// MIME returns the media type of files in the format, or
// "application/octet-stream" if f is not a known format.
func (f Format) MIME() string {
	switch f {
	case WAV:
		return "audio/wav"
	case AIFF:
		return "audio/aiff"
	case FLAC:
		return "audio/flac"
	case MP3:
		return "audio/mpeg"
	case Vorbis:
		return "audio/ogg"
	default:
		return "application/octet-stream"
	}
}

// Info describes a recording.
type Info struct {
	Format     Format
	SampleRate beep.SampleRate
	// Channels is 1 or 2, as stored in the file.
	Channels int
	// BitDepth is the number of bits in a sample, or 0 if the format is lossy.
	BitDepth int
	// Frames is the length in samples per channel, without the delay and
	// padding that an encoder added.
	Frames int
}

// Duration returns the playing time, rounded down to the nanosecond.
func (i Info) Duration() time.Duration {
	if i.SampleRate <= 0 {
		return 0
	}
	// Whole seconds go first because Frames times 1e9 can overflow.
	frames, rate := time.Duration(i.Frames), time.Duration(i.SampleRate)
	return frames/rate*time.Second + frames%rate*time.Second/rate
}

// Open returns a stream at the start of the recording in r, wherever r is
// positioned. The stream reads and seeks r for as long as it is used, and
// never closes it.
//
// The index only saves reading. One that is nil, corrupt, of another version
// or made from another file is ignored.
//
// Open does not check the whole file, so its stream may meet damage later.
func Open(r io.ReadSeeker, index Index) (Stream, error) {
	src := newSource(context.Background(), r, playReadAhead)
	s := &stream{src: src}
	err := src.guard(func() error {
		c, err := identify(src)
		if err != nil {
			return err
		}
		stamp := stampOf(src, c)
		if s.codec, err = newCodec(src, c); err != nil {
			return err
		}
		l, ok := parseIndex(index, stamp)
		if !ok {
			if l, err = s.codec.measure(); err != nil {
				return err
			}
		}
		if s.info, err = s.codec.adopt(l); err != nil {
			return err
		}
		return checkLength(s.info)
	})
	if err != nil {
		return nil, err
	}
	return s, nil
}

// Scan checks the recording in r for damage, in one pass over the file, and
// returns its description and an index for [Open]. If ctx ends first, the
// error wraps that of ctx.
func Scan(ctx context.Context, r io.ReadSeeker) (Info, Index, error) {
	src := newSource(ctx, r, scanReadAhead)
	var info Info
	var index Index
	err := src.guard(func() error {
		c, err := identify(src)
		if err != nil {
			return err
		}
		stamp := stampOf(src, c)
		codec, err := newCodec(src, c)
		if err != nil {
			return err
		}
		l, err := codec.scan()
		if err != nil {
			return err
		}
		if info, err = codec.adopt(l); err != nil {
			return err
		}
		index = l.index(stamp)
		return checkLength(info)
	})
	if err != nil {
		return Info{}, nil, err
	}
	return info, index, nil
}

// Sniff tells the format of r from its content and leaves r at its start. It
// reads only enough to tell, so [Open] and [Scan] may still refuse the file.
func Sniff(r io.ReadSeeker) (Format, error) {
	src := newSource(context.Background(), r, playReadAhead)
	var c content
	err := src.guard(func() (err error) {
		defer src.moveTo(0)
		c, err = identify(src)
		return err
	})
	if err != nil {
		return "", err
	}
	return c.format, nil
}
