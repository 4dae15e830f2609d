// Package align finds which moments of two recordings are the same moment of the music.
//
// Each recording becomes a spectrogram of semitones. Coarse outlines of the two give
// the transposition, and then the routes that they share, with jumps for cuts and
// repeats. Each route is warped again frame by frame, and pinned to its onsets.
package align

import (
	"context"
	"errors"
	"fmt"
	"math"
	"time"

	"golang.org/x/sync/errgroup"

	"reprise/player"
)

// The limits on a recording's length.
const (
	shortest = 3 * time.Second
	longest  = 6 * time.Hour
)

// The reasons, apart from unreadable files, for which recordings cannot be aligned.
var (
	ErrDifferentMusic = errors.New("the recordings are not of the same music")
	ErrSilent         = errors.New("it has no music, only silence or noise")
	ErrTooShort       = fmt.Errorf("it is too short to align, which takes at least %g seconds", shortest.Seconds())
	ErrTooLong        = fmt.Errorf("it is longer than the limit of %g hours", longest.Hours())
)

// RecordingError is a fault of one of the two recordings.
type RecordingError struct {
	Second bool // B, not A
	Err    error
}

func (e *RecordingError) Error() string {
	if e.Second {
		return "the second recording: " + e.Err.Error()
	}
	return "the first recording: " + e.Err.Error()
}

func (e *RecordingError) Unwrap() error { return e.Err }

// recording is one side of an alignment.
type recording struct {
	*spectrogram
	*sketch
}

// Recordings aligns two recordings. report, which may be nil, gets the progress from
// 0 to 1 and may be called from any goroutine. It stops soon after ctx ends.
func Recordings(ctx context.Context, a, b []player.Interval, report func(float64)) (*Alignment, error) {
	done := &progress{report: report}
	var sides [2]*recording
	group, reading := errgroup.WithContext(ctx)
	for i, intervals := range [][]player.Interval{a, b} {
		group.Go(func() (err error) {
			if sides[i], err = listen(reading, intervals, &meter{done, 0.35}); err != nil {
				return &RecordingError{Second: i == 1, Err: err}
			}
			return nil
		})
	}
	err := group.Wait()
	var al *Alignment
	if err == nil {
		al, err = compare(ctx, sides[0], sides[1], done)
	}
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if err == nil {
		done.add(1)
	}
	return al, err
}

func listen(ctx context.Context, intervals []player.Interval, done *meter) (*recording, error) {
	s, err := analyse(ctx, intervals, done)
	if err != nil {
		return nil, err
	}
	r := &recording{s, newSketch(s)}
	if r.allMusic() < 1 {
		return nil, ErrSilent
	}
	return r, nil
}

// structureCells is the size of the grid in which cuts and repeats are found. A cell takes a byte.
const structureCells = 60e6

func compare(ctx context.Context, a, b *recording, done *progress) (*Alignment, error) {
	semitones := transposition(ctx, a.sketch, b.sketch)
	done.add(0.05)
	g := newGrid(a.sketch, b.sketch, strideFor(a.sketch, b.sketch, structureCells)).transposed(semitones)
	routes := g.routes(ctx)
	p := pair{a.spectrogram, b.spectrogram, semitones}.inOctave(g, routes)
	done.add(0.1)
	tracks := p.tracks(ctx, g, routes, &meter{done, 0.15})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	if tracks = cast(credible(tracks, a, b), b); !shareEnough(tracks, a, b) {
		return nil, fmt.Errorf("%w: too little of one was found in the other", ErrDifferentMusic)
	}
	settle(tracks)
	cents := 100*float64(p.semitones) + b.cents - a.cents
	whole := math.Round(cents / 100)
	al := &Alignment{Semitones: int(whole), Cents: cents - 100*whole, unsure: doubts(tracks, a, b), lengthB: b.length}
	al.passages, al.main = passagesOf(tracks, a, b)
	return al, nil
}
