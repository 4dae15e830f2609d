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
	"slices"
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
	if r.music(0, r.length.Seconds()) < 1 {
		return nil, ErrSilent
	}
	return r, nil
}

var trace = func(string, ...any) {}

func compare(ctx context.Context, a, b *recording, done *progress) (*Alignment, error) {
	semitones := transposition(ctx, a.sketch, b.sketch)
	done.add(0.05)
	stride := strideFor(a.sketch, b.sketch, structureCells)
	g := newGrid(a.outline(stride), b.outline(stride).lowered(semitones), stride)
	main := g.mainRoutes(ctx, cell{slices.Index(a.musical, true) / stride, slices.Index(b.musical, true) / stride})
	routes := slices.Concat(main, g.repeats(ctx, main))
	done.add(0.1)

	guides, steps := make([]route, len(routes)), 0
	for i, r := range routes {
		guides[i] = g.guide(r)
		steps += len(guides[i])
	}
	var tracks []*track
	shared := 0.0
	for i, guide := range guides {
		path := pair{a.spectrogram, b.spectrogram, semitones}.refine(ctx, guide, frameRate+stride*sketchFrames, func(n int) { done.add(0.15 * float64(n) / float64(steps)) })
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		t := newTrack(path, i < len(main))
		h, o := agreement(path[overrun : len(path)-overrun])
		var sc float32
		for _, c := range routes[i] {
			sc += g.a[c.a].likeness(&g.b[c.b]) - g.chanceA[c.a] - g.chanceB[c.b]
		}
		trace("  route %v %v-%v h %.2f o %.2f coarse %.2f", t.main, path[overrun].point(), path[len(path)-overrun].point(), h, o, sc/float32(len(routes[i])))
		if h < 0.5 || sc/float32(len(routes[i])) < 0.12 {
			continue
		}
		tracks = append(tracks, t)
		if t.main {
			shared += b.music(path[overrun].point().b, path[len(path)-overrun].point().b)
		}
	}
	if shared < 0.5*min(a.music(0, a.length.Seconds()), b.music(0, b.length.Seconds())) {
		return nil, fmt.Errorf("%w: too little of one was found in the other", ErrDifferentMusic)
	}
	slices.SortFunc(tracks, func(x, y *track) int { return x.steps[len(x.steps)/2].b - y.steps[len(y.steps)/2].b })
	settle(tracks)
	cents := 100*float64(semitones) + b.cents - a.cents
	whole := math.Round(cents / 100)
	return &Alignment{
		Semitones: int(whole), Cents: cents - 100*whole,
		passages: passagesOf(tracks, a), unsure: doubts(tracks, b), lengthB: b.length,
	}, nil
}
